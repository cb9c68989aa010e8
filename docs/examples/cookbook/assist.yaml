format: 1
name: Assist
moves:
  whistle:
    input: 5S
    animation: taunt
    frames: { startup: 8, active: 1, recovery: 10 }
    shoot: { entity: deckhand, x: -60 }
entities:
  deckhand:
    limit: 1
    script:
      - perform: barge
      - despawn:
    moves:
      barge:
        animation: shoulder_charge
        frames: { startup: 16, active: 14, recovery: 24 }
        travel: { frames: [8, 29], x: 320 }
        hitbox: { x: [0, 60], y: [60, 150] }
        weight: heavy
