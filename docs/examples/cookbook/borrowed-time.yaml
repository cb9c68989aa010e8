format: 1
name: Borrowed Time
moves:
  jab: { input: 5L, frames: { startup: 4, active: 3, recovery: 7 }, hitbox: { x: [20, 110], y: [100, 150] } }
  borrow:
    input: 22S
    frames: { startup: 10, active: 1, recovery: 10 }
    script:
      - wait: { until: active }
      - deal_damage: { amount: 150, who: self, recoverable: 1000 }
      - slow: { speed: 400, ticks: 120 }
effects:
  - { trigger: hit, script: [recover_health: 50] }
