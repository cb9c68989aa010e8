format: 1
name: Counter
moves:
  parry:
    input: 4S
    animation: brace
    frames: { startup: 3, active: 18, recovery: 22 }
    autoguard: [active]
    effects:
      - { trigger: blocked, condition: taken.strike, script: [transition: riposte] }
  riposte:
    weight: heavy
    frames: { startup: 4, active: 3, recovery: 16 }
    script:
      - look_at: target
      - wait: { until: active }
      - project_hitbox:
          selector: { shape: cleave, position: { y: 60 }, range: 170, width: 100 }
          actions: [deal_damage: { amount: 60 + taken.damage, crit: target.attacking, hit: { knockdown: true } }]
