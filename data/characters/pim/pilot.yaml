forms:
  pilot:
    moves:
      spanner_poke:
        input: 5L
        frames: { startup: 4, active: 2, recovery: 7 }
        hitbox: { x: [18, 84], y: [78, 118] }
        hurtbox: { x: [18, 62], y: [82, 116] }
        damage: 24
        advantage: { hit: 5, block: 0 }
        cancels: [{ into: [light, medium, special, super] }]

      spanner_swing:
        input: 5M
        weight: medium
        frames: { startup: 6, active: 3, recovery: 12 }
        hitbox: { x: [20, 104], y: [70, 125] }
        hurtbox: { x: [18, 70], y: [78, 118] }
        travel: { frames: [2, 6], x: 16 }
        damage: 48
        advantage: { hit: 5, block: -1 }
        pushback: { hit: 20 }
        cancels: [{ into: [heavy, special, super] }]

      home_run:
        input: 5H
        weight: heavy
        frames: { startup: 11, active: 3, recovery: 19 }
        hitbox: { x: [20, 112], y: [60, 130] }
        hurtbox: { x: [18, 76], y: [70, 120] }
        travel: { frames: [4, 11], x: 34 }
        damage: 72
        advantage: { hit: 2, block: -4 }
        cancels: [{ into: [special, super], frames: [11, 17] }]

      shin_tap:
        input: 2L
        height: low
        frames: { startup: 4, active: 2, recovery: 9 }
        hitbox: { x: [18, 80], y: [0, 32] }
        hurtbox: { x: [18, 66], y: [0, 40] }
        damage: 20
        advantage: { hit: 4, block: -1 }
        cancels: [{ into: [light, medium, special, super] }]

      skid:
        input: 2M
        weight: medium
        height: low
        frames: { startup: 8, active: 5, recovery: 15 }
        hitbox: { x: [18, 88], y: [0, 32] }
        hurtbox: { x: [18, 80], y: [0, 38] }
        travel: { frames: [4, 12], x: 60 }
        damage: 44
        advantage: { hit: 0, block: -6 }
        cancels: [{ into: [heavy, special, super] }]

      jack_up:
        input: 2H
        weight: heavy
        frames: { startup: 8, active: 5, recovery: 21 }
        hitbox: { x: [5, 80], y: [55, 190] }
        damage: 62
        hitstun: 40
        advantage: { block: -10 }
        launch: { x: 1.4, y: 18 }
        cancels: [{ into: [jump, special, super], after: [hit], frames: [8, 22] }]

      air_poke:
        input: j.L
        height: overhead
        frames: { startup: 4, active: 7, recovery: 6 }
        hitbox: { x: [12, 76], y: [50, 105] }
        damage: 24
        momentum: { air_hit: { x: 3, y: 9 } }
        repeat: 1
        cancels: [{ into: [air_boot, air_spanner] }]

      air_boot:
        input: j.M
        weight: medium
        height: overhead
        frames: { startup: 6, active: 6, recovery: 9 }
        hitbox: { x: [-18, 80], y: [15, 75] }
        damage: 44
        momentum: { air_hit: { x: 3.4, y: 10 } }
        cancels: [{ into: [air_spanner] }]

      air_spanner:
        input: j.H
        weight: heavy
        height: overhead
        frames: { startup: 9, active: 4, recovery: 15 }
        hitbox: { x: [12, 100], y: [15, 110] }
        damage: 68
        hitstun: 22
        blockstun: 16
        pushback: { hit: 22, block: 28 }
        overrides:
          airborne+later_hit: { launch: { x: 3, y: -12 }, knockdown: true }

      leg_up:
        input: L+M
        type: throw
        frames: { startup: 5, active: 3, recovery: 23 }
        hitbox: { x: [0, 56], y: [30, 115] }
        damage: 105
        launch: { x: 6, y: 8 }
        throw:
          slam: 34
          ticks: 54
          path:
            - { frame: 7, x: 60 }
            - { frame: 16, x: 4, y: 80, angle: 85 }
            - { frame: 22, x: -16, y: 82, angle: 70 }
            - { frame: 27, x: 2, y: 72, angle: 95 }
            - { frame: 34, x: 104, y: 50, angle: 100 }

      paint_gun:
        detail: <b>Marks</b> the opponent for Kettle's next hit.
        input: [236S, 5S]
        group: special
        frames: { startup: 12, active: 2, recovery: 24 }
        shoot: { entity: paint, x: 55, y: 92 }

      smoke_pot:
        detail: Gives <b>hard cover</b> against projectiles for four seconds.
        input: [22S, 2S]
        group: special
        stance: crouch
        frames: { startup: 12, active: 1, recovery: 14 }
        script: [wait: { until: active }, play_particle: { particle: smoke, y: 50 }]
        effects: [{ duration: 240, add_other: { type: cover, val: hard } }]

      scavenge:
        detail: Finds a <b>repair</b>, once a match.
        input: 2M+H
        activation: full
        frequency: 1/scene
        condition: self.repairs < 2
        cpu: { weight: 4000 }
        frames: { startup: 50, active: 1, recovery: 10 }
        effects: [add_other: { type: repair, val: 1 }]

      recall:
        detail: Kettle lands round her, with a shock and <b>40 overshield</b>.
        input: [M+H, 6S, 623S]
        group: special
        frames: { startup: 20, active: 3, recovery: 28 }
        armor: [commit]
        effects: [add_other: { type: overshield, val: 40 }]
        script:
          - wait: { until: active }
          - change_form: mech
          - play_particle: shockwave
          - explode: { amount: 70, position: { y: 60 }, range: 135, hit: { launch: { y: 12 }, knockdown: true } }

entities:
  paint:
    look: { style: orb, color: "#ff4fa3" }
    hitbox: { x: [-14, 14], y: [-14, 14] }
    speed: { x: 11, y: 3 }
    gravity: 0.18
    limit: 1
    damage: 35
    chip: 5
    hitstun: 24
    blockstun: 18
    hitstop: 4
    effects: [{ duration: 600, add_marker: { attribute: Marked, detail: Kettle's next hit deals more. } }]
