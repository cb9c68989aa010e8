format: 1
name: Held Charge
moves:
  wind_up:
    input: 5H
    animation: power_up
    frames: { startup: 60, active: 1, recovery: 0 }
    script:
      - wait: { until: not held.H, max_time: 50 }
      - store_number: { into: charge, value: frame }
      - transition: punch
  punch:
    weight: heavy
    frames: { startup: 6, active: 4, recovery: 20 }
    hitbox: { x: [20, 120], y: [90, 150] }
    overrides: { full: { damage: 160, launch: { x: 9, y: 10 }, knockdown: true } }
    script:
      - debug: { text: charge, value: charge }
      - flag: { name: full, for: move, condition: charge > 40 }
      - set_momentum: { x: 4 + charge / 5 }
      - cap_momentum: { x: [0, 12] }
