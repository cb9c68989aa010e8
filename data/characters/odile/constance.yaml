# Constance is a partner: an entity with a body and moves of her own. Her moves take none of Odile's frames.
gauges:
  constance:
    name: Constance
    detail: >-
      Her attacks and her wounds drain it, and rest fills it. When it is empty she is becalmed until it is full. Hold S
      to walk her round behind the opponent, and let go to strike.
    max: 1000
    start: 1000
    segments: 4
    color: "#f2b93b"
    regen: 2
    delay: 90
    on_empty:
      - call_out: { text: Becalmed, color: "#f2b93b", condition: not becalmed }
      - store_number: { into: becalmed, value: 1 }
    on_full: [store_number: { into: becalmed, value: 0 }]
  # Counting her health takes away the bar that would float over her.
  timber: { counts: health.constance, style: hidden }

variables: { becalmed: 0, pace: 0 }

effects:
  - { trigger: round_start, script: [spawn_entity: { entity: constance, position: { x: -70 } }] }
  - { trigger: was_hit, script: [attach_script: { script: falter, who: constance }] }

groups:
  # Every blow of hers is a mid, so that she and Odile can never ask for a high and a low block at once.
  command:
    condition: >-
      not (becalmed or self.hitstun or target.thrown or self.doing.launching_day or self.doing.duet
      or self.doing.heartwood or self.doing.heartwood_easy or self.doing.heartwood_ex)
    # The CPU keeps something in hand, and empties the gauge only in a combo.
    cpu: { weight: 2500, condition: self.gauge.constance > 450 }
    guard_damage: 50
    hitstop: 9
    proration: { damage: { first: 750, next: 750 }, hitstun: { first: 950, next: 900 } }

scripts:
  falter:
    - perform: { move: falter, condition: not (self.free or becalmed) }
  # She closes on the opponent at `pace`. Having no pushbox, she must stop short by herself.
  close_in:
    - move: { x: "clamp(target.dx - 85, 0, pace)" }
  ram:
    - play_sound: wind
    - wait: 7
    - wait: { max_time: 19, waiting: [call: close_in] }
    # From Odile's side she sails on through, if there is room, and leaves the opponent between the two.
    - wait:
        max_time: 18
        waiting:
          - move:
              x: "clamp(target.dx + 100, 0, 13)"
              condition: owner.dx < target.dx and target.distance < 150 and target.edge_behind > 70

entities:
  constance:
    body: { width: 56, height: 205 }
    # She is never destroyed: her script moves each wound to the gauge.
    health: 5000
    walls: screen
    variables: { side: 0, goal: 0 }
    script:
      - store_entity: { into: constance, value: self }
      - label: tick
      - add_gauge: { gauge: constance, who: owner, amount: (self.health - 5000) * 2, condition: self.health < 5000 }
      - set_gauge: { gauge: timber, who: owner, value: 5000 }
      - perform: { move: slump, condition: becalmed and self.free }
      # `side` points from Odile to the opponent. Her place is behind Odile, or behind the opponent while S is held.
      - store_number: { into: side, value: sign(target.dx - owner.dx) }
      - store_number: { into: goal, value: owner.dx - side * 70 }
      - store_number: { into: goal, value: 0, condition: "side < 0 and target.distance < 260 and min(since.S, since.E) < 180" }
      - store_number:
          into: goal
          value: target.dx + side * 100
          condition: held.S and since.S > 10 and target.edge_behind > 70 and not owner.hitstun
      - move: { x: "clamp(goal / 4, -5, 6)", condition: self.free }
      - add_gauge: { gauge: constance, who: owner, amount: -1, condition: self.free and held.S and since.S > 10 }
      - wait: 1
      - jump_to: tick

    # A motion works on the press or the release. A shortcut waits for the release, so that S can be held meanwhile.
    # Each move drains the gauge by script, since `spend` would refuse the attack that empties it.
    moves:
      bowsprit:
        name: Bowsprit
        detail: Constance rams the opponent and sails on through to the far side.
        input: 236S
        cpu: { weight: 6000 }
        fire_on: either
        group: [special, command]
        frames: { startup: 17, active: 11, recovery: 26 }
        hitbox: { x: [10, 78], y: [60, 165] }
        damage: 70
        hitstun: 28
        blockstun: 18
        pushback: { hit: 26, block: 26 }
        momentum: { air_hit: { x: 2.5, y: 9 } }
        script:
          - add_gauge: { gauge: constance, who: owner, amount: -200 }
          - store_number: { into: pace, value: 15 }
          - call: ram
      bowsprit_easy:
        like: bowsprit
        input: "5]S["
        damage: 56
        script:
          - add_gauge: { gauge: constance, who: owner, amount: -220 }
          - store_number: { into: pace, value: 13 }
          - call: ram
      bowsprit_ex:
        like: bowsprit
        input: [236E, "5]E["]
        group: enhanced
        invincible: [{ frames: [1, 27] }]
        damage: 95
        hitstun: 36
        blockstun: 26
        script:
          - add_gauge: { gauge: constance, who: owner, amount: -120 }
          - store_number: { into: pace, value: 24 }
          - afterimages: { ticks: 44, color: "#f2b93b" }
          - call: ram

      capstan:
        name: Capstan
        detail: Constance spins on the spot and pins the opponent, while Odile goes high or low.
        input: 214S
        fire_on: either
        group: [special, command]
        weight: medium
        frames: { startup: 22, active: 28, recovery: 26 }
        hitbox: { x: [-60, 108], y: [70, 165] }
        hits: [{ frames: [22, 25] }, { frames: [34, 37] }, { frames: [46, 49] }]
        damage: 28
        chip: 5
        guard_damage: 25
        hitstop: 5
        hitstun: 24
        blockstun: 18
        pushback: { hit: 10, block: 10 }
        momentum: { air_hit: { x: 1.5, y: 6 } }
        meter: { hit: 14 }
        script:
          - add_gauge: { gauge: constance, who: owner, amount: -300 }
          - store_number: { into: pace, value: 6 }
          - play_sound: servo
          - wait: { max_time: 46, waiting: [call: close_in] }
      capstan_easy:
        like: capstan
        input: "4]S["
        damage: 22
        blockstun: 16
      capstan_ex:
        like: capstan
        input: [214E, "4]E["]
        group: enhanced
        frames: { startup: 16, active: 52, recovery: 20 }
        hits: [{ frames: [16, 19] }, { frames: [28, 31] }, { frames: [40, 43] }, { frames: [52, 55] }, { frames: [64, 67] }]
        script:
          - add_gauge: { gauge: constance, who: owner, amount: -160 }
          - store_number: { into: pace, value: 9 }
          - play_sound: servo
          - afterimages: { ticks: 90, color: "#f2b93b" }
          - wait: { max_time: 64, waiting: [call: close_in] }

      crest:
        name: Crest
        detail: Constance rises like a prow on a wave. It meets a jump, and throws the opponent up for Odile.
        input: 623S
        fire_on: either
        group: [special, command]
        frames: { startup: 13, active: 7, recovery: 34 }
        hitbox: { x: [10, 100], y: [70, 265] }
        damage: 80
        blockstun: 14
        launch: { x: 1.5, y: 16 }
        knockdown: true
        script:
          - add_gauge: { gauge: constance, who: owner, amount: -240 }
          - store_number: { into: pace, value: 9 }
          - play_sound: wind
          - wait: { max_time: 13, waiting: [call: close_in] }
      crest_easy:
        like: crest
        input: "6]S["
        frames: { startup: 15, active: 6, recovery: 35 }
        damage: 64
      crest_ex:
        like: crest
        input: [623E, "6]E["]
        group: enhanced
        frames: { startup: 11, active: 9, recovery: 26 }
        invincible: [{ frames: [1, 19] }]
        damage: 100
        launch: { x: 0.5, y: 20 }
        juggle: { limit: 6 }
        script:
          - add_gauge: { gauge: constance, who: owner, amount: -140 }
          - store_number: { into: pace, value: 15 }
          - play_sound: wind
          - afterimages: { ticks: 30, color: "#f2b93b" }
          - wait: { max_time: 13, waiting: [call: close_in] }

      # A partner's own script may start a move over the one that she is doing, which is how these cut in.
      falter: { hidden: true, frames: { startup: 1, active: 1, recovery: 24 } }
      slump:
        hidden: true
        frames: { startup: 30, active: 1, recovery: 560 }
        invincible: [commit, active, recovery]
        script:
          - play_sound: fizzle
          - wait: { until: not becalmed }
          - perform: rouse
      rouse:
        hidden: true
        frames: { startup: 20, active: 1, recovery: 6 }
        invincible: [commit]
        script: [play_sound: gather]
