forms:
  mech:
    animations:
      # The boiler thumps: it sinks fast and rises slowly, and the arms follow late.
      idle:
        ticks: 48
        loop: 0
        keys:
          - { at: 0, pose: stand }
          - { at: 0.16, ease: in, hips: [-4, 77], lean: 5, head: 0, far_hand: [42, -45, -12], bones: { smoke: [0, 0, 0, 1.35] } }
          - { at: 0.36, hips: [-4, 78], head: 6, far_hand: [40, -53, -4], near_hand: [-30, -80, 14], bones: { smoke: [0, 0, -5, 1.1] } }
      # The toes are keyed against the lift, so that the broad feet stay level.
      walk:
        stride: 136
        lift: 22
        contact: 0.56
        loop: 0
        keys:
          - { at: 0, pose: stand, hips: [0, 90], lean: 4, far_foot: [16, 0, -66], near_foot: [-20, 0] }
          - { at: 0.2, ease: linear, hips: [0, 83], lean: 6, far_foot: [16, 0, 0] }
          - { at: 0.28, ease: out, hips: [0, 76], lean: 8, head: 8, twist: 0.14, near_hand: [-10, -80] }
          - { at: 0.4, hips: [0, 85], near_foot: [-20, 0, -88] }
          - { at: 0.5, ease: linear, hips: [0, 90], lean: 4, head: 0, near_foot: [-20, 0, -84] }
          - { at: 0.7, ease: linear, hips: [0, 83], lean: 6, near_foot: [-20, 0, 0] }
          - { at: 0.78, ease: out, hips: [0, 76], lean: 8, head: 8, twist: -0.04, near_hand: [-44, -70] }
          - { at: 0.9, hips: [0, 85], far_foot: [16, 0, -76] }
      walk_back:
        stride: 104
        lift: 14
        contact: 0.56
        loop: 0
        keys:
          - { at: 0, pose: stand, hips: [-6, 88], lean: -2, far_foot: [22, 0], near_foot: [-30, 0, -60] }
          - { at: 0.08, near_foot: [-30, 0, -52] }
          - { at: 0.2, hips: [-6, 80], lean: 1, near_foot: [-30, 0, 0] }
          - { at: 0.32, twist: 0.1 }
          - { at: 0.5, hips: [-6, 88], lean: -2, far_foot: [22, 0, -40] }
          - { at: 0.58, far_foot: [22, 0, -36] }
          - { at: 0.7, hips: [-6, 80], lean: 1, far_foot: [22, 0, 0] }
          - { at: 0.82, twist: 0 }
      run:
        stride: 250
        lift: 44
        contact: 0.4
        loop: 0
        keys:
          - { at: 0, pose: stand, hips: [-4, 76], lean: 18, head: 8, twist: 0.2, far_foot: [4, 0, -70], near_foot: [-12, 0], face: shout, show: { smoke: fire } }
          - { at: 0.28, hips: [-4, 88], far_foot: [4, 0, 0], near_foot: [-12, 0, -50], lean: 15, twist: 0.4, far_hand: [10, -64], near_hand: [36, -50] }
          - { at: 0.5, ease: in, hips: [-4, 76], near_foot: [-12, 0, -70], lean: 18, twist: 0.2 }
          - { at: 0.78, hips: [-4, 88], near_foot: [-12, 0, 0], far_foot: [4, 0, -56], lean: 15, twist: 0, far_hand: [58, -30], near_hand: [-56, -46] }
      backdash:
        keys:
          - { at: 0, hips: [-6, 70], lean: 8, face: focus }
          - { at: 0.22, ease: out, hips: [-8, 92], lean: -8, far_foot: [52, 18, -24], near_foot: [-22, 18, -56], far_hand: [70, -34], near_hand: [20, -80] }
          - { at: 0.4, lean: -4 }
          - { at: 0.7, ease: in, pose: stand, hips: [-12, 64], lean: 10 }
      pre_jump:
        keys:
          - { at: 1, ease: out, hips: [-10, 50], lean: 14, head: -10, near_hand: [-56, -50], face: focus }
      land:
        keys:
          - { at: 0, pose: stand, hips: [-8, 48], lean: 12, head: 20, near_hand: [-44, -60], show: { steam: burst }, bones: { steam: [0, 0, 62, 0.8] } }
          - { at: 0.6, hips: [-8, 56], bones: { steam: [0, 0, 68, 1] }, show: { steam: none } }
      jump:
        keys:
          - &blast_off { at: 0, pose: air, hips: [0, 100], lean: 0, head: -14, far_foot: [22, 4], near_foot: [-22, 2], far_hand: [26, -84], near_hand: [34, -84], face: smile, show: { steam: jet } }
          - { at: 0.25, bones: { steam: [0, 0, 0, 0.9] } }
          - { at: 0.5, pose: air }
          - &drop { at: 1, pose: air, hips: [0, 96], head: 18, far_foot: [36, 8, -24], near_foot: [-40, 6, -34], far_hand: [76, -10], near_hand: [-50, -60], face: focus }
      jump_forward: { keys: [*blast_off, { at: 0.25, spin: -12 }, { at: 0.55, pose: air, spin: -8, far_foot: [52, 46, -30] }, *drop] }
      jump_back: { keys: [*blast_off, { at: 0.25, spin: 12 }, { at: 0.55, pose: air, spin: 14 }, *drop] }
      fall: { ticks: 16, keys: [*drop] }
      air_recovery:
        keys:
          - { at: 0, pose: tuck, spin: 44, face: focus, show: { steam: jet } }
          - { at: 0.7, pose: air, spin: -8 }
      block:
        keys:
          - { at: 0, pose: guard }
          - { at: 0.3, ease: out, hips: [-22, 70], lean: 0 }
          - { at: 1, hips: [-12, 77], lean: 4, head: 10 }
      block_crouch:
        keys:
          - { at: 0, pose: guard, hips: [-26, 24], lean: 12, far_foot: [44, 0], near_foot: [-54, 0] }
          - { at: 0.3, ease: out, hips: [-31, 22], lean: 8 }
          - { at: 1, hips: [-22, 24], lean: 16 }
      guard_break:
        keys:
          - { at: 0, pose: stand, hips: [-12, 86], lean: -16, head: -34, far_hand: [70, 60], near_hand: [-90, -10], hands: open, face: hurt }
          - { at: 0.22, ease: out, hips: [-20, 80], lean: -20 }
          - { at: 0.5, hips: [-12, 64], lean: 16, head: 24, far_hand: [14, -94], near_hand: [-14, -94], face: out, show: { firebox: cold } }
          - { at: 0.8, lean: 18, head: -6 }
      hit_high:
        keys:
          - { at: 0, pose: stand, hips: [-6, 84], lean: -14, bend: -4, head: -44, far_hand: [84, -14], near_hand: [-4, -90], hands: open, face: hurt }
          - { at: 0.25, ease: out, hips: [-14, 78], lean: -16, head: -26, far_foot: [46, 8, -30] }
          - { at: 0.7, pose: stand, hips: [-10, 76], head: 20, face: hurt }
      hit_body:
        keys:
          - { at: 0, pose: stand, hips: [-26, 76], lean: 16, bend: 8, head: 44, far_hand: [50, -70], near_hand: [20, -86], hands: open, face: hurt }
          - { at: 0.25, ease: out, hips: [-32, 70], lean: 19 }
          - { at: 0.7, pose: stand, hips: [-14, 77], head: -12, face: hurt }
      hit_low:
        keys:
          - { at: 0, pose: stand, hips: [-14, 72], lean: 15, head: 40, far_foot: [26, 20, -40], far_hand: [70, -26], hands: open, face: hurt }
          - { at: 0.3, ease: out, hips: [-19, 66], lean: 18 }
          - { at: 0.72, pose: stand, hips: [-9, 74], face: hurt }
      thrown:
        ticks: 14
        keys:
          - { at: 0, pose: stand, head: 24, hands: open, face: hurt }
          - { at: 1, hips: [-10, 92], lean: -4, head: -22, far_foot: [26, 8, -10], near_foot: [-34, 4], far_hand: [40, -76] }
      hit_crouch:
        keys:
          - { at: 0, pose: crouch, hips: [-24, 26], lean: 0, bend: -4, head: -34, far_hand: [76, -10], hands: open, face: hurt }
          - { at: 0.25, ease: out, hips: [-28, 24], lean: -5 }
          - { at: 0.72, pose: crouch, face: hurt }
      launch:
        keys:
          - { at: 0, pose: air, lean: -12, bend: -6, head: -50, far_hand: [70, -60], near_hand: [-30, -90], hands: open, face: hurt }
          - { at: 0.45, ease: out, spin: 36, far_foot: [30, 4], near_foot: [-14, -4], far_hand: [90, 10] }
          - &flat { at: 1, ease: linear, spin: 78, hips: [10, 54], lean: -10, bend: 0, head: 16, far_foot: [70, -14], near_foot: [40, -40], far_hand: [92, 10], near_hand: [80, -40] }
      trip: { keys: [&tipped { at: 0, pose: air, hips: [0, 80], spin: 34, head: 30, far_hand: [80, 44], hands: open, face: hurt }, *flat] }
      slammed: { keys: [*tipped, *flat] }
      down:
        ticks: 22
        keys:
          - &crash { at: 0, pose: lying, head: -50, far_foot: [84, 60], near_foot: [100, 44], far_hand: [20, 88], near_hand: [62, 62], squash: 0.95 }
          - &bounce { at: 0.3, ease: out, hips: [24, 52], head: -96, squash: 1 }
          - { at: 0.7, ease: in, pose: lying }
          - { at: 1, head: -60 }
      ko:
        ticks: 34
        keys:
          - *crash
          - *bounce
          - { at: 0.62, ease: in, pose: lying, face: out, show: { firebox: cold } }
          - { at: 1, head: -98 }
      rise:
        keys:
          - { at: 0, pose: lying }
          - { at: 0.34, hips: [0, 12], lean: -24, head: 0, far_foot: [60, 0], near_foot: [40, 0], far_hand: [70, -10], far_elbow: 1, near_hand: [-40, -60], face: focus, show: { smoke: fire } }
          - { at: 0.66, pose: kneel }
      # It stands cold until she thumps it; the fire catches, and she tries the clamp.
      intro:
        keys:
          - &cold { at: 0, pose: kneel, head: 30, far_hand: [50, -70], face: whistle, show: { firebox: cold, smoke: none, wisp: none } }
          - { at: 0.14, head: -14, face: focus }
          - { at: 0.2, ease: in, head: 44, hips: [-14, 33], face: shout }
          - { at: 0.28, head: 14, hips: [-14, 40], face: calm, show: { firebox: shut, smoke: puff } }
          - { at: 0.44, ease: out, pose: stand, hips: [-4, 94], lean: -6, head: -14, far_hand: [66, 56], near_hand: [-78, 30], near_elbow: -1, hands: open, face: smile, show: { smoke: fire, steam: burst }, bones: { steam: [0, 0, 20] } }
          - { at: 0.52, hands: fist, bones: { steam: [0, 0, 20, 1.25] } }
          - { at: 0.58, hands: open, show: { steam: none } }
          - { at: 0.66, hands: fist, far_foot: [44, 34, -30] }
          - { at: 0.76, ease: in, pose: stand, hips: [0, 66], lean: 10, face: shout }
      win:
        ticks: 120
        loop: 0.5
        keys:
          - { at: 0.14, hips: [-6, 60], lean: 12, head: 16, face: focus }
          - { at: 0.28, ease: out, hips: [-2, 93], lean: -6, head: -14, far_hand: [66, 70], near_hand: [-74, 44], near_elbow: -1, hands: open, face: smile, show: { smoke: fire, muzzle: flame }, bones: { muzzle: [0, 0, 0, 0.6] } }
          - { at: 0.5, hips: [-2, 90], lean: -4, head: -10, bones: { muzzle: [0, 0, 0, 0.3] } }
          - { at: 0.62, hips: [-2, 82], head: 8, near_hand: [-66, 30], near_elbow: -1, hands: fist, bones: { muzzle: [0, 0, 0, 0.5] } }
          - { at: 0.75, hips: [-2, 90], head: -10, near_hand: [-74, 44], near_elbow: -1, hands: open, bones: { muzzle: [0, 0, 0, 0.3] } }
          - { at: 0.87, hips: [-2, 82], head: 8, near_hand: [-66, 30], near_elbow: -1, hands: fist, bones: { muzzle: [0, 0, 0, 0.5] } }
      lose:
        ticks: 130
        loop: 0.4
        keys:
          - { at: 0.16, hips: [-5, 88], lean: 0, face: whistle, show: { firebox: cold } }
          - { <<: *cold, at: 0.3, ease: in, face: hurt }
          - { at: 0.4, head: 40, face: out }
          - { at: 0.7, head: 48 }

      piston_jab:
        strike: far_hand
        keys:
          - { at: startup 0.6, hips: [-7, 80], twist: 0.25, far_hand: [30, -36, 30], face: focus }
          - { at: active, hips: [-4, 82], lean: 9, head: 8, twist: -0.1, far_hand: [100, -4], near_hand: [-62, -56] }
          - { at: recovery 0.2, lean: 2 }
      clamp_swing:
        strike: near_hand
        keys:
          - { at: startup 0.65, ease: out, hips: [-16, 76], lean: -13, twist: -0.4, near_hand: [-90, 0, -50], far_hand: [80, 0], hands: open, face: focus }
          - { at: active, hips: [0, 72], lean: 24, head: 8, twist: 1.2, near_hand: [100, 8], far_hand: [-80, -20], near_foot: [-82, 0], face: shout }
          - { at: active 1, lean: 26, hands: fist }
          - { at: recovery 0.3, near_hand: [88, -20] }
          - { at: recovery 0.7, pose: stand, hips: [2, 76], twist: 0.3, near_hand: [10, -70] }
      pile_bunker:
        strike: pile
        keys:
          - { at: startup 0.5, ease: out, hips: [-18, 72], lean: -12, twist: 0.1, far_hand: [44, -24, 40], near_hand: [-20, -80], far_foot: [48, 22, -30], face: focus, show: { pile: out }, bones: { pile: [0, 0, 24] } }
          - { at: startup 0.88, hips: [-20, 66], lean: -16, bones: { pile: [0, 0, 14] }, show: { smoke: fire } }
          - { at: active, hips: [4, 62], lean: 22, twist: -0.2, far_hand: [100, 16], near_hand: [-94, 10], far_foot: [58, 0], near_foot: [-88, 0], face: shout, show: { muzzle: flash }, bones: { pile: [0, 0, 44], muzzle: [0, 0, -4, 0.7] } }
          - { at: active 1, show: { muzzle: none } }
          - { at: recovery 0.2, ease: out, hips: [-6, 70], lean: -8, head: -16, far_hand: [94, 0, 8], show: { smoke: puff } }
          - { at: recovery 0.5, head: 4, lean: 0, face: focus }
          - { at: recovery 0.7, ease: in, hips: [-4, 76], far_hand: [64, -30], bones: { pile: [0, 0, 4] }, show: { pile: none } }
      low_clamp:
        strike: near_hand
        keys:
          - { at: startup 0.6, twist: 0.4, near_hand: [10, -60, -20], hands: open, face: focus }
          - { at: active, hips: [-14, 22], lean: 26, twist: 0.9, near_hand: [70, -62, -40], far_hand: [-10, -40] }
          - { at: active 1, hands: fist }
          - { at: recovery 0.25, lean: 24 }
      tread_kick:
        strike: far_foot
        keys:
          - { at: startup 0.65, ease: out, hips: [-14, 30], lean: 14, far_foot: [34, 22, -40], face: focus }
          - { at: active, hips: [34, 24], lean: -32, bend: 4, head: 6, far_foot: [140, 16, -30], near_foot: [-14, 0], far_hand: [70, 40], near_hand: [-80, -44], face: shout }
          - { at: recovery 0.3, lean: -33 }
          - { at: recovery 0.7, pose: crouch, lean: 12 }
      forklift:
        strike: near_hand
        extend: false
        keys:
          - { at: startup 0.7, ease: out, hips: [-16, 22], lean: 26, twist: 0.6, near_hand: [40, -70, -50], far_hand: [44, -60, -30], hands: open, face: focus }
          - { at: active, hips: [4, 62], lean: -4, head: -14, twist: 1.1, near_hand: [84, 26, 10], far_hand: [90, 8], face: shout, show: { smoke: fire } }
          - { at: active 1, ease: out, hips: [14, 92], lean: -14, head: -26, near_hand: [56, 88], far_hand: [70, 70], near_foot: [-50, 0, 10] }
          - { at: recovery 0.3, hips: [4, 74], show: { smoke: puff } }
          - { at: recovery 0.75, pose: crouch, twist: 0.3 }
      deck_scraper:
        strike: near_hand
        keys:
          - { at: startup 0.6, ease: out, hips: [-24, 30], lean: 8, twist: -0.2, near_hand: [-88, -34], hands: open, face: focus }
          - { at: startup 0.95, ease: in, lean: 22, twist: 0.5, near_hand: [10, -76, -50] }
          - { at: active, ease: linear, hips: [10, 18], lean: 38, head: 14, twist: 1.1, near_hand: [86, -56, -34], far_hand: [-60, -20], face: shout }
          - { at: recovery 0.35, lean: 36, hands: fist }
          - { at: recovery 0.75, pose: crouch, twist: 0.3 }
      drop_forge:
        strike: near_hand
        keys:
          - { at: startup 0.25, twist: 0.2, near_hand: [-80, 10], near_elbow: -1, face: focus }
          - { at: startup 0.55, ease: out, hips: [-8, 93], lean: -16, head: -16, near_hand: [-34, 92, -10], far_hand: [60, 30], far_foot: [44, 26, -20] }
          - { at: startup 0.88, lean: -22, near_hand: [-30, 95, -30], show: { smoke: fire } }
          - { at: active, hips: [-6, 66], lean: 32, head: 20, twist: 1.2, near_hand: [92, -22, 16], far_hand: [-84, 10], far_foot: [44, 0], near_foot: [-84, 0], face: shout }
          - { at: recovery 0.15, ease: out, hips: [-6, 50], lean: 35, near_hand: [66, -72], show: { smoke: puff } }
          - { at: recovery 0.45, hips: [4, 56], face: focus }
      air_piston:
        strike: far_hand
        keys:
          - { at: startup 0.6, twist: 0.3, far_hand: [30, -30, 40], face: focus }
          - { at: active, lean: 22, head: 16, twist: 0, far_hand: [84, -50], near_hand: [-80, -10], far_foot: [16, 40, -20], near_foot: [-70, 36] }
          - { at: recovery 0.1, lean: 20 }
      air_tread:
        strike: far_foot
        keys:
          - { at: startup 0.7, ease: out, pose: tuck, face: focus }
          - { at: active, pose: air, hips: [18, 88], lean: -34, head: 10, far_foot: [116, 44, -50], near_foot: [14, 26, -30], far_hand: [60, 56], near_hand: [-92, 0], face: shout }
          - { at: recovery 0.2, lean: -36 }
      air_forge:
        strike: near_hand
        keys:
          - { at: startup 0.7, ease: out, lean: -14, near_hand: [-30, 92, -20], far_hand: [60, 40], face: focus }
          - { at: active, lean: 28, head: 30, twist: 1, near_hand: [76, -60], far_hand: [-40, -40], far_foot: [26, 40], near_foot: [-56, 36], face: shout }
          - { at: recovery 0.3, ease: out, lean: 32, near_hand: [36, -90] }

      # Held up in the clamp, and shot out of it.
      crate_crusher:
        strike: near_hand
        smear: false
        extend: false
        keys:
          - { at: startup 0.6, twist: 0.2, near_hand: [10, -56], hands: open, face: focus }
          - { at: active, hips: [0, 78], lean: 6, twist: 0.6, near_hand: [70, -26, 20] }
          - { at: recovery 0.3, lean: 12, hands: fist, face: whistle }
        throw:
          - { at: hold, grip: near, hips: [-6, 78], lean: 4, twist: 0.5, near_hand: [70, -26], face: focus }
          - { at: hold 0.25, hips: [-10, 62], lean: 8 }
          - { at: hold 0.65, hips: [-6, 94], lean: -14, head: -30, twist: 1.1, far_hand: [20, -40, 30] }
          - { at: hold 0.9, hips: [-12, 78], lean: -12, show: { pile: out, smoke: fire }, bones: { pile: [0, 0, 10] } }
          - { at: hold 1, ease: in, grip: none, hips: [6, 72], lean: 10, twist: 0.3, far_hand: [88, 46], near_hand: [-70, -20], near_foot: [-76, 0], hands: open, face: shout, show: { muzzle: flash }, bones: { pile: [0, 0, 40] } }
          - { at: release 0.3, ease: out, hips: [-10, 76], lean: -6, far_hand: [84, 40], face: smile, show: { muzzle: none, smoke: puff } }
      unload:
        like: crate_crusher
        throw:
          - { at: hold, grip: both, hips: [-4, 78], lean: 4, twist: 0.5, face: focus }
          - { at: hold 0.25, hips: [-8, 56], lean: 12 }
          - { at: hold 0.45, ease: in, hips: [-4, 80], lean: 0, head: -20, face: shout, show: { smoke: fire } }
          - { at: hold 0.65, ease: linear, hips: [0, 96], lean: -6, head: -40, twist: 0.2 }
          - { at: hold 0.82, ease: linear, hips: [-8, 84], lean: -18, twist: 0 }
          - { at: hold 1, ease: linear, grip: near, hips: [-14, 68], lean: -24, far_hand: [30, 86] }
          - { at: release 0.35, ease: out, hands: open, face: smile, show: { smoke: puff } }

      rivet_gun:
        keys:
          - { at: startup 0.6, ease: out, hips: [-6, 66], lean: 10, head: 10, twist: 0.3, far_hand: [98, 0, 8], near_hand: [-40, -66], near_foot: [-74, 0], face: focus }
          - { at: startup 1, hips: [-4, 65] }
          - { at: active, face: shout, show: { muzzle: flash } }
          - { at: recovery 0.12, ease: out, hips: [-26, 72], lean: -20, head: -20, twist: 0.1, far_hand: [66, 50], near_hand: [-16, -84], far_foot: [50, 16, -30], show: { muzzle: none } }
          - { at: recovery 0.55, hips: [-14, 72], lean: 0, head: 6, far_hand: [70, -14], far_foot: [44, 0, 0], face: calm }
      blowtorch:
        keys:
          - { at: startup 0.5, ease: out, hips: [-14, 74], lean: -4, twist: 0.2, far_hand: [60, 0], face: focus, show: { muzzle: flame }, bones: { muzzle: [0, 0, 0, 0.2] } }
          - { at: startup 1, hips: [-8, 66], lean: 4, twist: 0.3, far_hand: [94, -12, 10], near_hand: [-56, -56] }
          - { at: active 0.15, lean: 14, near_hand: [-84, -20], near_foot: [-78, 0], face: shout, show: { smoke: fire }, bones: { muzzle: [0, 0, 0, 1.1] } }
          - { at: active 0.5, hips: [-14, 67], far_hand: [94, -8, 8], bones: { muzzle: [0, 0, 0, 0.95] } }
          - { at: active 1, hips: [-12, 66], far_hand: [94, -14, 12], bones: { muzzle: [0, 0, 0, 1.15] } }
          - { at: recovery 0.2, bones: { muzzle: [0, 0, 0, 0.2] }, show: { muzzle: none, smoke: puff }, face: smile }
          - { at: recovery 0.55, far_hand: [60, 0], lean: 0 }
      boiler_upper:
        strike: near_hand
        extend: false
        keys:
          - { at: startup 0.7, ease: out, hips: [-4, 44], lean: 18, twist: 0.2, near_hand: [-10, -66, -30], face: focus }
          - { at: active, hips: [6, 74], lean: 6, head: -16, twist: 0.9, near_hand: [70, 30], far_hand: [-10, -70], face: shout, show: { steam: jet, smoke: fire } }
          - { at: air 0.14, ease: out, hips: [4, 100], lean: -4, head: -28, twist: 1.15, near_hand: [58, 82, -10], far_foot: [40, 44], near_foot: [-14, 3] }
          - { at: air 0.45, near_hand: [50, 88, -16], show: { steam: none, smoke: puff } }
          - { at: air 0.68, twist: 0.7, near_hand: [70, -30] }
          - { <<: *drop, at: air 0.95 }
          - { at: landing 0.15, pose: stand, hips: [-8, 46], lean: 16, head: 24 }
      vent:
        keys:
          - { at: startup 0.7, ease: out, hips: [-8, 54], lean: 12, head: 26, twist: 0.3, far_hand: [30, -40], near_hand: [30, -56], face: hurt, squash: 0.96 }
          - { at: startup 1, hips: [-8, 50], show: { steam: burst }, bones: { steam: [0, 0, 0, 0.6] } }
          - { at: active, hips: [-4, 90], lean: -4, head: -20, twist: -0.1, far_hand: [76, 56], near_hand: [-84, 40], near_elbow: -1, hands: open, face: shout, squash: 1.02, bones: { steam: [0, 0, 10, 1.3] } }
          - { at: recovery 0.25, ease: out, squash: 1, bones: { steam: [0, 0, 10, 1.5] }, show: { steam: none } }
          - { at: recovery 0.6, pose: stand, hips: [-4, 70], lean: 8, face: whistle }
      # It welds its own knee.
      patch_up:
        keys:
          - { at: startup 0.2, hips: [-24, 46], lean: 6, head: 36, far_foot: [84, 0], far_hand: [72, -20, 100], face: focus }
          - &weld { at: startup 0.3, show: { muzzle: flash }, bones: { muzzle: [0, 0, 0, 0.9] }, lean: 8 }
          - &dab { at: startup 0.45, bones: { muzzle: [40, 0, 0, 0.45] }, lean: 5 }
          - { <<: *weld, at: startup 0.6 }
          - { <<: *dab, at: startup 0.75 }
          - { <<: *weld, at: startup 0.9 }
          - { at: active, head: 0, face: smile, show: { muzzle: none } }
      # A thump on the boiler, and hope.
      overcharge:
        keys:
          - { at: startup 0.6, ease: out, hips: [-8, 88], lean: -6, head: 24, near_hand: [-70, 30], near_elbow: -1, face: focus }
          - { at: startup 1, ease: in, hips: [-4, 68], lean: 6, near_hand: [20, -34, 20], face: hurt }
          - { at: active, face: whistle, show: { steam: zap, firebox: open, smoke: fire } }
          - { at: recovery 0.4, hips: [-4, 90], lean: -4, head: -10, far_hand: [70, 20], near_hand: [-50, -60], bones: { steam: [14, 0, 0, 1.15] } }
      eject:
        keys:
          - { at: startup 0.6, ease: out, hips: [-4, 54], lean: 14, head: -20, near_hand: [-60, -40], face: focus, show: { smoke: fire } }
          - { at: active, hips: [14, 74], lean: 18, far_hand: [70, -10], face: smile }
      recall:
        keys:
          - { at: active, hips: [-6, 34], lean: 12, head: 24, far_hand: [66, -50], near_hand: [-66, -50], hands: open, face: shout, squash: 0.94, show: { steam: burst }, bones: { steam: [0, 0, 44, 1.1] } }
          - { at: recovery 0.25, ease: out, hips: [-6, 42], squash: 1, bones: { steam: [0, 0, 50, 1.45] }, show: { steam: none, smoke: fire } }
          - { at: recovery 0.7, pose: stand, hips: [-4, 88], head: -8, face: smile }
