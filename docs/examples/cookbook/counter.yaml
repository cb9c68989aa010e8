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
    hitbox: { x: [20, 170], y: [40, 160] }
    damage: 90
    knockdown: true
