forms:
  mech:
    moves:
      piston_jab:
        input: 5L
        frames: { startup: 6, active: 3, recovery: 9 }
        hitbox: { x: [35, 124], y: [105, 160] }
        hurtbox: { x: [35, 114], y: [112, 158] }
        damage: 35
        advantage: { hit: 4, block: 0 }

      clamp_swing:
        input: 5M
        weight: medium
        frames: { startup: 9, active: 4, recovery: 15 }
        hitbox: { x: [40, 146], y: [95, 160] }
        hurtbox: { x: [35, 134], y: [100, 158] }
        damage: 68
        advantage: { hit: 6, block: -2 }
        pushback: { hit: 22 }
        cancels: [{ into: [special, super], frames: [9, 16] }]

      pile_bunker:
        input: 5H
        weight: heavy
        frames: { startup: 15, active: 4, recovery: 23 }
        hitbox: { x: [45, 172], y: [95, 155] }
        hurtbox: { x: [35, 150], y: [100, 155] }
        travel: { frames: [8, 15], x: 24 }
        damage: 100
        advantage: { hit: 1, block: -6 }
        knockback: { power: 2.4, damage: 60 }
        cancels: [{ into: [special, super], frames: [15, 21] }]

      low_clamp:
        input: 2L
        height: low
        frames: { startup: 6, active: 3, recovery: 10 }
        hitbox: { x: [35, 118], y: [0, 50] }
        hurtbox: { x: [35, 108], y: [0, 60] }
        advantage: { hit: 3, block: -2 }

      tread_kick:
        input: 2M
        weight: medium
        height: low
        frames: { startup: 10, active: 3, recovery: 17 }
        hitbox: { x: [40, 142], y: [0, 44] }
        hurtbox: { x: [35, 134], y: [0, 50] }
        advantage: { hit: 1, block: -5 }
        cancels: [{ into: [special, super], frames: [10, 15] }]

      forklift:
        input: 2H
        weight: heavy
        frames: { startup: 11, active: 5, recovery: 25 }
        hitbox: { x: [15, 118], y: [70, 245] }
        hurtbox: { x: [-20, 80], y: [120, 190] }
        hitstun: 46
        proration: { damage: { first: 650 } }
        advantage: { block: -13 }
        launch: { x: 1.2, y: 18.5 }
        cancels: [{ into: [special, super], frames: [11, 22] }]

      deck_scraper:
        input: 3H
        weight: heavy
        height: low
        frames: { startup: 13, active: 4, recovery: 25 }
        hitbox: { x: [40, 160], y: [0, 46] }
        hurtbox: { x: [35, 150], y: [0, 64] }
        damage: 95
        advantage: { block: -12 }
        knockdown: { rise_from: 24 }

      drop_forge:
        input: 6M
        weight: heavy
        height: overhead
        frames: { startup: 24, active: 3, recovery: 19 }
        hitbox: { x: [40, 140], y: [45, 165] }
        hurtbox: { x: [35, 124], y: [45, 145] }
        travel: { frames: [12, 23], x: 24 }
        damage: 78
        advantage: { hit: 3, block: -4 }
        pushback: { hit: 20 }

      air_piston:
        input: j.L
        height: overhead
        frames: { startup: 6, active: 7, recovery: 7 }
        hitbox: { x: [25, 112], y: [70, 140] }
        damage: 35
        cancels: []

      air_tread:
        input: j.M
        weight: medium
        height: overhead
        frames: { startup: 9, active: 6, recovery: 13 }
        hitbox: { x: [-15, 118], y: [20, 95] }
        hurtbox: { x: [25, 104], y: [35, 95] }
        damage: 65

      air_forge:
        input: j.H
        weight: heavy
        height: overhead
        frames: { startup: 12, active: 5, recovery: 16 }
        hitbox: { x: [25, 132], y: [30, 135] }
        hurtbox: { x: [25, 112], y: [55, 135] }
        damage: 92
        hitstun: 23
        blockstun: 17
        pushback: { hit: 22, block: 28 }

      crate_crusher:
        input: L+M
        type: throw
        frames: { startup: 5, active: 3, recovery: 23 }
        hitbox: { x: [0, 82], y: [40, 150] }
        damage: 125
        launch: { x: 9, y: 7 }
        throw:
          slam: 30
          ticks: 52
          path: [{ frame: 7, x: 84 }, { frame: 20, x: 78, y: 130, angle: -30 }, { frame: 30, x: 110, y: 58, angle: 30 }]

      unload:
        like: crate_crusher
        input: 4L+M
        launch: { x: 6, y: 4 }
        throw:
          slam: 32
          ticks: 54
          path:
            - { frame: 8, x: 72 }
            - { frame: 21, x: 15, y: 165, angle: -95 }
            - { frame: 32, x: -120, y: 25, angle: -265 }

      # Each special comes three ways: by motion, enhanced with E, and a little weaker on S alone.
      rivet_gun:
        input: 236S
        group: weapon
        frames: { startup: 15, active: 2, recovery: 31 }
        shoot: { entity: rivet, x: 110, y: 122 }
        cancels: [{ into: [super], frames: [15, 26] }]
      rivet_gun_easy:
        like: rivet_gun
        input: 5S
        frames: { startup: 18, active: 2, recovery: 33 }
      rivet_gun_ex:
        like: rivet_gun
        input: [236E, 5E]
        group: enhanced
        frames: { startup: 13, active: 2, recovery: 27 }
        shoot: { entity: flare_rocket, x: 110, y: 122 }

      blowtorch:
        detail: Sets the opponent <b>burning</b>.
        input: 214S
        group: weapon
        frames: { startup: 15, active: 12, recovery: 19 }
        hurtbox: { x: [35, 115], y: [95, 150] }
        script:
          - wait: { until: active }
          - store_number: { into: flame, value: 78, condition: self.doing.blowtorch }
          - store_number: { into: flame, value: 60, condition: self.doing.blowtorch_easy }
          - store_number: { into: flame, value: 92, condition: self.doing.blowtorch_ex }
          - call: torch
        effects:
          - { trigger: move, add_status: { id: heat, target: self } }
          - { trigger: hit, add_status: burn }
        cancels: [{ into: [super], frames: [15, 30] }]
      blowtorch_easy:
        like: blowtorch
        input: 4S
      blowtorch_ex:
        like: blowtorch
        input: [214E, 4E]
        group: enhanced
        frames: { startup: 12, active: 12, recovery: 14 }
        effects:
          - { trigger: move, add_status: { id: heat, target: self } }
          - { trigger: hit, add_status: { id: burn, stacks: 2 } }

      boiler_upper:
        input: 623S
        group: weapon
        frames: { startup: 8, active: 9, recovery: 38 }
        hitbox: { x: [10, 112], y: [75, 245] }
        invincible: [{ frames: [1, 10], to: [strike] }]
        travel: { frames: [2, 8], x: 24 }
        leap: { frame: 9, x: 1.6, y: 15 }
        damage: 118
        blockstun: 20
        pushback: { block: 20 }
        launch: { x: 3, y: 16 }
        # The victim falls fast, and lands before Kettle can follow up.
        float: 1.05
        knockdown: true
        juggle: { limit: 5 }
      boiler_upper_easy:
        like: boiler_upper
        input: 6S
        invincible: [{ frames: [5, 10], to: [strike] }]
        damage: 94
      boiler_upper_ex:
        like: boiler_upper
        input: [623E, 6E]
        group: enhanced
        invincible: [{ frames: [1, 13] }]
        hits:
          - { frames: [8, 10], damage: 65, hitstop: 8, launch: { x: 1.6, y: 16 } }
          - { frames: [13, 16], damage: 90 }

      vent:
        detail: Blows off all <b>heat</b> as steam, which hurts more the hotter Kettle was.
        input: 22S
        group: special
        frames: { startup: 14, active: 3, recovery: 24 }
        cpu: { weight: 5000, condition: self.status.heat > 2 }
        script:
          - wait: { until: active }
          - play_particle: { particle: steam, y: 110 }
          - play_sound: wind
          - explode:
              amount: 30 + self.status.heat * 16
              damage_type: heat
              position: { y: 100 }
              range: 135
              hit: { weight: heavy, hitstun: 28, blockstun: 20 }
          - remove_status: { id: heat, who: self }
      vent_easy:
        like: vent
        input: 2S
        frames: { startup: 18, active: 3, recovery: 26 }
      vent_ex:
        like: vent
        input: [22E, 2E]
        detail: Also gives <b>80 overshield</b>.
        group: enhanced
        armor: [commit]
        cpu: { condition: self.status.heat > 0 }
        effects: [add_other: { type: overshield, val: 80 }]

      patch_up:
        detail: Spends a <b>repair</b> to mend 110 health.
        input: 2M+H
        activation: full
        repairs: 1
        cpu: { range: [400, 700], condition: self.health < 800 }
        frames: { startup: 46, active: 1, recovery: 14 }
        script: [play_sound: metal, play_particle: { particle: spark, x: 20, y: 110 }]
        effects: [add_other: { type: hp, val: 110 }]

      overcharge:
        detail: Once a round, roll a die. <b>3 or more</b> overcharges Kettle; less overheats it.
        input: H+S
        activation: protocol
        frequency: 1/round
        frames: { startup: 16, active: 1, recovery: 10 }
        script:
          - wait: { until: active }
          - store_number: { into: luck, value: 1d6 }
          - add_status: { id: overcharged, who: self, condition: luck >= 3 }
          - add_status: { id: heat, who: self, stacks: 6, condition: luck < 3 }
          - play_particle: { particle: zap, y: 130 }
          - play_sound: zap

      eject:
        detail: Pim leaps out, and Kettle charges on without her.
        input: M+H
        type: special
        uses: 2
        cpu: { weight: 350 }
        frames: { startup: 12, active: 1, recovery: 26 }
        invincible: [{ frames: [8, 20] }]
        leap: { frame: 12, x: -3, y: 15 }
        shoot: { entity: runaway, x: 40, y: 95 }
        script:
          - wait: { until: active }
          - change_form: pilot
          - play_particle: { particle: steam, y: 150 }

scripts:
  torch:
    - play_sound: fire
    - spawn_entity: { entity: torch_flame, position: { x: 115, y: 120 }, count: 3, spread: 30 }
    - project_hitbox:
        max_time: 12
        selector: { shape: cone, position: { x: 60, y: 120 }, range: 165, width: 44 }
        actions:
          - deal_damage:
              amount: flame
              damage_type: heat
              blockable: true
              hit: { weight: heavy, chip: 16, hitstun: 33, blockstun: 25, hitstop: 8, juggle: { limit: 5 } }

entities:
  rivet:
    look: { style: missile, color: "#ffb347" }
    hitbox: { x: [-24, 24], y: [-16, 16] }
    speed: 9
    limit: 1
    weight: medium
    damage: 62
    chip: 12
    hitstun: 31
    blockstun: 26
    hitstop: 4
    meter: { hit: 35 }
  flare_rocket:
    like: rivet
    look: { style: missile, color: "#ff5a3c" }
    speed: 12
    damage: 95
    damage_type: explosive
    launch: { x: 5, y: 12 }
    knockdown: true
    meter: { hit: 0 }
    effects: [add_status: burn]
    on_vanish: [play_particle: explosion, play_sound: explosion]
  torch_flame:
    look: { style: fire, color: "#ff8a2b" }
    speed: 8
    lifetime: 14
  runaway:
    hitbox: { x: [-45, 72], y: [-60, 60] }
    speed: 7
    lifetime: 50
    limit: 1
    weight: heavy
    damage: 80
    damage_type: explosive
    chip: 16
    hitstop: 6
    launch: { x: 5, y: 12 }
    knockdown: true
    on_vanish: [play_particle: smoke, play_sound: metal]
