# An arcade game's system: a parry by tapping into the attack, a dizzy gauge and grey health.
# Switch it on with `system: [classic]` in rules.yaml.
format: 1

grey_health: { hit: 250, block: 1000, armor: 1000 }

gauges:
  dizzy:
    detail: Fills as you are hit, and drains while you are not. When it is full, you get up dizzy.
    max: 420
    regen: -1
    delay: 100
    color: "#ffd75a"
    on_full:
      - add_status: { id: reeling, who: self }
      - wait: { until: self.grounded and not self.hitstun and not self.rising }
      - transition: { to: dizzy, priority: 1000 }

statuses:
  reeling: { detail: You will be dizzy when this combo ends., color: "#ffd75a", duration: round }

effects:
  - trigger: was_hit
    condition: not self.status.reeling
    script: [add_gauge: { gauge: dizzy, amount: taken.damage }]

states:
  dizzy:
    ticks: 150
    animation: guard_break
    script:
      - set_gauge: { gauge: dizzy, value: 0 }
      - remove_status: { id: reeling, who: self }
      - call_out: { text: Dizzy, color: "#ffd75a" }
      - wait: { max_time: 150, waiting: [play_particle: { particle: spark, y: 190, condition: frame % 20 == 1 }] }

# These are free moves, so the tap that parries is also the start of a walk, a dash or a motion.
moves:
  high_parry:
    name: Parry
    detail: Tap forward just before a blow lands. Each hit needs a tap of its own.
    input: 6
    activation: free
    condition: self.free and not flags.parry_tried
    parry:
      frames: [1, 8]
      height: [high, mid, overhead]
      hitstop: 12
      attacker_hitstop: 16
      on_parry: [call: tap_parried]
    script: [flag: { name: parry_tried, for: 22 }]

  low_parry:
    like: high_parry
    name: Low Parry
    detail: Tap down for a low blow.
    input: 2
    condition: self.free and self.grounded and not flags.parry_tried and not held.back
    parry: { height: low }

scripts:
  tap_parried:
    - flag: { name: parry_tried, for: 0 }
    - add_meter: 40
    - tint: "#62e6ff"
    - call_out: Parry
