# Starfall. Once its arrow hits, night falls, she shoots a heron into the stars, and it dives on the victim.
moves:
  starfall:
    name: Starfall
    detail: One arrow across the whole screen. Whoever it marks is rained on.
    input: [236236S, S+E]
    type: super
    weight: super
    meter: { cost: 750 }
    frames: { startup: 9, active: 4, recovery: 56 }
    invincible: [{ frames: [1, 10] }]
    script:
      - wait: { until: active }
      - play_sound: bow
      - spawn_entity: { entity: star_streak, position: { x: 70, y: 110 } }
      - project_hitbox:
          max_time: 4
          selector: { shape: line, position: { x: 20, y: 105 }, range: 660, width: 90 }
          actions:
            - deal_damage:
                # Only the last star may knock out, so that the cinematic is seen to its end.
                amount: "target.is_fighter ? min(110, target.health / 2) : 150"
                blockable: true
                hit:
                  weight: super
                  min_damage: 55
                  chip: 40
                  launch: { x: 0.5, y: 17 }
                  hitstop: 8
                  blockstop: 16
                  knockdown: true
                  juggle: { limit: 20 }
    cancels: [{ into: starfall_sky, after: hit, condition: given.super and opponent.hitstun }]

  starfall_sky:
    type: super
    hidden: true
    freeze: 0
    frames: { startup: 34, active: 80, recovery: 42 }
    invincible: [commit, active, recovery]
    script:
      # The heron needs room for its wings, so the scene moves out of a corner.
      - place: { x: "min(0, target.distance - 320)", condition: target.x > 520 }
      - transition: { who: target, to: marked }
      - darken: { color: "#120c3a", strength: 930, ease: 10, ticks: 142 }
      - camera: { zoom: 1.5, who: target, bars: true, ease: 5, ticks: 16 }
      - wait: 14
      - camera: { zoom: 1.7, to_zoom: 2, x: 20, y: 42, bars: true, ease: 0, ticks: 30 }
      - play_sound: charge
      - wait: { until: active }
      - play_sound: bow
      - spawn_entity: { entity: star_streak, position: { x: 60, y: 190 }, velocity: { x: 26, y: 34 } }
      - wait: 6
      - camera: { zoom: 0.56, to_zoom: 0.6, who: target, y: 135, bars: true, ease: 0, ticks: 84 }
      - play_sound: nova
      - spawn_entity: { entity: night_sky, position: { x: target.dx, y: target.dy + 200 } }
      - spawn_entity: { entity: heron, position: { x: target.dx, y: target.dy + 340 } }
      - attach_script: rain
      - wait: 70
      - deal_damage:
          amount: 200
          hit:
            weight: super
            min_damage: 65
            hitstop: 12
            launch: { x: 0.5, y: -28 }
            knockdown: true
            proration: { damage: { next: 1000 } }
            juggle: { cost: 10, limit: 40 }
      - flash: "#fff4c2"
      - shake: 10
      - wait: 2
      - camera: { zoom: 0.8, who: target, y: 20, bars: true, ease: 6, ticks: 16 }
      - play_sound: shatter

scripts:
  # Runs on the marked opponent.
  rain:
    - store_number: { into: volleys, value: 0 }
    - wait: 10
    - label: volley
    - wait: 6
    - spawn_entity: { entity: star, position: { x: "max((volleys * 3 % 5 - 2) * 110, 30 - self.edge_behind)", y: 330 } }
    - store_number: { into: volleys, value: volleys + 1 }
    - jump_to: { label: volley, condition: volleys < 5 }

states:
  # The arrow carries the victim up to the same height, wherever it found them.
  marked:
    ticks: 70
    animation: launch
    no_gravity: true
    script:
      - set_momentum: { x: 0, y: 0 }
      - wait: { max_time: 40, waiting: [move: { x: "max(0, -520 - self.x) / 8", y: (250 - self.y) / 8 }] }
  pinned: { ticks: 34, animation: hit_air, no_gravity: true }

entities:
  star_streak:
    look: { style: arrow, color: "#fff4c2" }
    speed: 70
    lifetime: 12
  star:
    look: { style: arrow, color: "#ffe27a", scale: 1.5 }
    hitbox: { x: [-25, 25], y: [-20, 20] }
    speed: { y: -34 }
    aim: true
    remain_time: 30
    weight: medium
    # The arrow that starts it has halved the combo's damage.
    damage: min(52, target.health / 2)
    min_damage: 16
    hitstop: 0
    momentum: { air_hit: { x: 0, y: 0 } }
    victim_state: pinned
    proration: { damage: { next: 1000 } }
    juggle: { cost: 1, limit: 30 }
    meter: { hit: 0 }
  night_sky:
    lifetime: 74
    look:
      paths:
        - { path: M-330 -170 A62 62 0 1 0 -262 -84 A52 52 0 0 1 -330 -170 Z, fill: "#eef4fa", outline: 0 }
        - { path: M-400 -48l2 6 6 2 -6 2 -2 6 -2 -6 -6 -2 6 -2Z M-230 -196l2 4 4 2 -4 2 -2 4 -2 -4 -4 -2 4 -2Z M-350 84l2 4 4 2 -4 2 -2 4 -2 -4 -4 -2 4 -2Z M-250 31l2 7 7 2 -7 2 -2 7 -2 -7 -7 -2 7 -2Z M-150 125l1 4 4 1 -4 1 -1 4 -1 -4 -4 -1 4 -1Z M270 -179l2 7 7 2 -7 2 -2 7 -2 -7 -7 -2 7 -2Z M380 -106l2 4 4 2 -4 2 -2 4 -2 -4 -4 -2 4 -2Z M300 4l2 4 4 2 -4 2 -2 4 -2 -4 -4 -2 4 -2Z M400 101l2 7 7 2 -7 2 -2 7 -2 -7 -7 -2 7 -2Z M190 114l2 4 4 2 -4 2 -2 4 -2 -4 -4 -2 4 -2Z M-410 -185l1 4 4 1 -4 1 -1 4 -1 -4 -4 -1 4 -1Z, fill: "#b9b6f0", outline: 0 }
  # It hangs in the sky as a constellation, and then dives beak first.
  heron:
    lifetime: 94
    look:
      color: "#ffe27a"
      paths:
        - { path: M10 -10 Q60 -50 110 -34 Q170 -40 226 -104 L186 -92 L200 -124 L160 -102 L166 -132 L128 -104 L124 -128 L96 -96 L84 -116 L62 -86 L46 -100 L14 -64 Z M-22 -6 Q-70 -30 -122 -6 Q-186 -4 -246 -60 L-206 -54 L-224 -84 L-182 -68 L-190 -98 L-150 -74 L-148 -100 L-116 -70 L-106 -92 L-80 -64 L-64 -80 L-24 -56 Z, fill: "#4a48b0", outline: 2 }
        - { path: M10 -10 Q60 -50 110 -34 Q170 -40 226 -104 Q160 -58 108 -54 Q56 -66 10 -40 Z M-22 -6 Q-70 -30 -122 -6 Q-186 -4 -246 -60 Q-178 -24 -122 -26 Q-70 -48 -22 -34 Z, fill: "#b9b6f0", outline: 0 }
        - { path: M-14 -84 L-24 -150 L-34 -166 L-20 -156 L-8 -84 Z M-4 -84 L2 -152 L12 -168 L7 -150 L2 -84 Z M-7 98 L0 156 L11 98 Z }
        - { path: M-6 -100 Q26 -60 18 -16 Q14 6 -6 22 Q-22 38 -6 50 Q16 62 16 84 L40 50 L20 92 Q12 106 0 102 Q-12 96 -8 80 Q-6 68 -20 60 Q-44 40 -24 12 Q-36 -50 -6 -100 Z, fill: "#eef4fa", outline: 2 }
        - { path: M3 88 a3 3 0 1 0 0.1 0 Z, fill: "#120c3a", outline: 0 }
        - { path: M0 138l4 14 14 4 -14 4 -4 14 -4 -14 -14 -4 14 -4Z M110 -50l4 10 10 4 -10 4 -4 10 -4 -10 -10 -4 10 -4Z M-122 -22l4 10 10 4 -10 4 -4 10 -4 -10 -10 -4 10 -4Z M226 -124l5 15 15 5 -15 5 -5 15 -5 -15 -15 -5 15 -5Z M-246 -80l5 15 15 5 -15 5 -5 15 -5 -15 -15 -5 15 -5Z, fill: "#ffffff", outline: 0 }
    script: [wait: 54, set_momentum: { y: 4 }, wait: 9, set_momentum: { y: -20 }, wait: 7, set_momentum: { y: 0 }, wait: 12, set_momentum: { y: -28 }]

animations:
  # Her deepest draw.
  starfall:
    keys:
      - { at: 0, pose: half_draw, show: { arrow: bright, glint: spark } }
      - { at: startup 0.12, pose: drawn, <<: &braced { hips: [-12, 60], far_foot: [58, 0], near_foot: [-72, 0, 20] }, show: { arrow: bright, glint: star }, bones: &gale { cloak: [40], cloak_2: [50, 0, 0, 1.1], cloak_3: [58, 0, 0, 1.15] } }
      - { at: startup 1, hips: [-16, 57], face: shout }
      - { at: active, pose: loosed, <<: *braced, face: shout, show: { glint: blast }, bones: *gale }
      - { at: recovery 0.08, ease: out, hips: [-28, 57], lean: -8, far_hand: [98, 14], show: { glint: none }, bones: { bow: [-10] } }
      - { at: recovery 0.2, face: focus, show: { bow: slack } }
      - { at: recovery 0.6, hips: [-20, 64], lean: 2, near_hand: [-84, -14], face: calm }
  # One arrow at the sky. Then she brings it down with one hand.
  starfall_sky:
    keys:
      - { at: 0, pose: loosed, face: focus, show: { glint: none } }
      - { at: startup 0.3, pose: nock }
      - { at: startup 0.5, pose: half_draw_high, show: { arrow: bright, glint: spark } }
      - { at: startup 0.7, ease: in, pose: drawn_high, show: { arrow: bright, glint: spark }, bones: *gale }
      - { at: startup 1, hips: [0, 76], show: { glint: star } }
      - { at: active, pose: loosed_high, face: shout, show: { glint: blast }, bones: *gale }
      - { at: active 0.1, ease: out, hips: [-6, 76], face: calm, show: { glint: none, bow: slack } }
      - { at: active 0.4, pose: stand, hips: [-14, 92], lean: -4, head: -30, far_hand: [60, -50], near_hand: [20, 92], face: smile }
      - { at: active 0.8, near_hand: [6, 98] }
      - { at: active 0.9, ease: in, hips: [-4, 62], lean: 34, head: 20, twist: 1, far_hand: [-50, -30], near_hand: [70, -70], face: shout, bones: { bow: [60], cloak: [30] } }
      - { at: recovery 0.6, lean: 30, face: smile }
