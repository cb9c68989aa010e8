# One draw in the dark. The cuts land only when the blade is back in its sheath, and the stamp finishes them.
moves:
  final_clearance:
    name: Final Clearance
    input: [236236S, S+E]
    type: super
    weight: super
    meter: { cost: 750 }
    frames: { startup: 9, active: 4, recovery: 44 }
    hitbox: { x: [0, 262], y: [30, 200] }
    hurtbox: { x: [22, 170], y: [0, 135] }
    invincible: [{ frames: [1, 12] }]
    travel: { frames: [5, 12], x: 70 }
    # Neither this nor the cuts can take the last of the health, so that a knockout is always the stamp's.
    damage: min(30, target.health - 1)
    min_damage: 0
    chip: 40
    hitstop: 6
    blockstun: 18
    pushback: { hit: 0, block: 20 }
    proration: { damage: { first: 1000, next: 1000 } }
    juggle: { limit: 20 }
    victim_state: stopped
    # A hit on a summon does not start the rest.
    on_hit: [flag: { name: caught, for: move, condition: target.is_fighter }]
    cancels: [{ into: paperwork, after: hit, condition: flags.caught }]

  paperwork:
    type: super
    hidden: true
    freeze: 0
    frames: { startup: 118, active: 1, recovery: 32 }
    invincible: [commit, active, recovery]
    pushbox: { phantom: true }
    script:
      # He passes through the opponent. Near a wall he turns his back instead, and so keeps them in the corner.
      - store_number: { into: no_room, value: target.x > 480 }
      - place: { x: "target.dx + (no_room ? -190 : 190)" }
      - look_at: { toward: flip, condition: no_room }
      - place: { who: opponent, x: -190, y: 0 }
      - transition: { who: opponent, to: detained }
      - play_sound: arrow
      - darken: { color: "#12142e", strength: 1000, ease: 0, ticks: 118 }
      - tint: { who: opponent, color: "#39406e", strength: 700, ticks: 76 }
      - camera: { who: both, zoom: 1, to_zoom: 1.08, x: 40, bars: true, ease: 0, ticks: 36 }
      - camera: { zoom: 1.8, to_zoom: 2.05, x: 16, y: 36, bars: true, ease: 0, after: 36, ticks: 40 }
      - camera: { who: both, zoom: 1.1, to_zoom: 1.2, y: 20, bars: true, ease: 0, after: 76, ticks: 62 }
      - wait: 70
      - play_sound: metal
      - wait: 8
      - call: cut
      - call: cut
      - call: cut
      - call: cut
      - call: cut
      - wait: { until: active }
      - play_sound: explosion
      - shake: 12
      - darken: { color: "#5c0f1e", strength: 1000, lines: out, ease: 0, ticks: 20 }
      - deal_damage:
          amount: 190
          hit: { weight: super, min_damage: 100, hitstop: 10, juggle: { limit: 20 }, launch: { x: 6, y: 11 }, knockdown: { rise_from: 30 } }

scripts:
  cut:
    - play_sound: arrow
    - shake: { distance: 3, ticks: 4 }
    - deal_damage:
        amount: 22
        condition: target.health > 40
        hit: { weight: light, min_damage: 10, hitstop: 0, pushback: { hit: 0 }, meter: { hit: 0 }, juggle: { limit: 20 }, proration: { damage: { next: 1000 } }, victim_state: cut_up }
    - wait: 5

states:
  stopped: { ticks: 24, animation: hit_body }
  detained: { ticks: 190, animation: hit_body, script: [set_momentum: { x: 0, y: 0 }] }
  cut_up: { ticks: 46, animation: hit_high }
