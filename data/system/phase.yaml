# The Phase system: one gauge, and one button whose meaning depends on the moment. A segment of the wheel is 100.
format: 1
include: [phase-look.yaml]

gauges:
  phase:
    name: Phase
    detail: Pays for Parry, Break and Burst. It carries across rounds, and refills fastest when you go forward. It also refills while you are being hit.
    style: wheel
    max: 2400
    start: 2400
    carry: true
    regen: "self.advancing ? 6 : self.hitstun ? 4 : self.retreating or self.attacking ? 0 : 1"

moves:
  parry:
    name: Parry
    detail: Catches a strike or a projectile, and leaves time to punish. It loses to a throw, and a miss is punishable.
    input: 5Z
    spend: { phase: 300 }
    frames: { startup: 1, active: 10, recovery: 20 }
    parry:
      frames: [1, 10]
      hitstop: 10
      attacker_hitstop: 20
      recovery: 0
      on_parry:
        - add_gauge: { gauge: phase, amount: 900 }
        - add_meter: 200
        - call: phase_catch
    script: [call: phase_parry]

  break:
    name: Break
    detail: Ends your own move once it has made contact or fired. It costs one segment for each phase that it skips.
    input: [5Z, j.Z]
    follow_up: true
    cancel_from: { moves: any, after: [hit, block, shot] }
    # A super that has landed plays to its end.
    condition: not (given.in_super and opponent.combo_time > 0)
    spend: { phase: (24 - self.phase) * 100 }
    frames: { startup: 1, active: 1, recovery: 1 }
    script:
      - freeze: 16
      - call: phase_break

  burst:
    name: Burst
    detail: Throws off an opponent who is hitting you, for the whole wheel, and gains a bar of meter. It can be blocked and then punished.
    input: [5Z, j.Z]
    from: hitstun
    # A parry that was a moment late does not spend the wheel.
    condition: not taken.in_super and not taken.throw and self.combo_time - since.Z > 3
    spend: { phase: 2400 }
    frames: { startup: 18, active: 4, recovery: 30 }
    invincible: { frames: [1, 21] }
    no_gravity: [commit, active]
    landing: 12
    hitbox: { x: [-150, 150], y: [-120, 260] }
    weight: heavy
    damage: 0
    guard_damage: 0
    blockstun: 12
    pushback: { block: 0 }
    launch: { x: 8, y: 10 }
    knockdown: true
    meter: { hit: 250, block: 0, whiff: 0 }
    script: [call: phase_burst]
