format: 1
name: Counter
moves:
  invite:
    input: 4S
    animation: brace
    frames: { startup: 3, active: 18, recovery: 22 }
    parry: { during: active, to: strike, attacker_hitstop: 20, counter: riposte }
  riposte:
    weight: heavy
    frames: { startup: 4, active: 3, recovery: 16 }
    script:
      - wait: { until: active }
      - project_hitbox:
          selector: { shape: cleave, position: { y: 60 }, range: 170, width: 100 }
          actions: [deal_damage: { amount: 60, crit: target.attacking, hit: { knockdown: true } }]
