format: 1
name: Cinematic
groups:
  super: { weight: super, hitbox: { x: [10, 130], y: [40, 170] } }
moves:
  opener:
    input: 236236S
    type: super
    meter: { cost: 500 }
    frames: { startup: 8, active: 4, recovery: 40 }
    damage: 60
    victim_state: held
    pushback: { hit: 0 }
    cancels: [{ into: finisher, after: hit }]
  finisher:
    type: super
    freeze: 0
    animation: haymaker
    frames: { startup: 50, active: 2, recovery: 30 }
    invincible: [commit, active]
    damage: 240
    ignore_scale: damage
    launch: { x: 12, y: 14 }
    knockdown: true
    script:
      - darken: 75
      - camera: { zoom: 2.2, bars: true, ticks: 44 }
      - camera: { zoom: 1.3, who: both, bars: true, ease: 0, after: 44, ticks: 36 }
    on_hit:
      - flash:
      - shake: 12
states:
  held: { ticks: 60, animation: hit_body }
