format: 1
name: Beam
moves:
  fire:
    input: 236S
    type: special
    frames: { startup: 18, active: 20, recovery: 22 }
    shoot: { entity: beam, x: 60, y: 115 }
entities:
  beam:
    hitbox: { x: [0, 640], y: [-16, 16] }
    lifetime: 20
    hits: 4
    hit_interval: 5
    ends_on_owner_hit: true
    damage: 25
    chip: 4
    hitstop: 0
    pushback: { hit: 12, block: 12 }
    look: { style: beam, color: "#ff5ad1" }
