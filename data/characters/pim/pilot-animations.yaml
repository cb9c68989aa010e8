forms:
  pilot:
    animations:
      # She bounces, and taps the spanner on her shoulder.
      idle:
        ticks: 40
        loop: 0
        keys:
          - { at: 0, pose: stand }
          - { at: 0.25, hips: [0, 76], lean: 8, head: 6, far_hand: [62, -14, -16], near_hand: [36, -24, -50] }
          - { at: 0.55, hips: [-1, 88], head: -2, far_hand: [60, -30], near_hand: [42, -22, -24], near_foot: [-46, 0, 14] }
      walk:
        stride: 190
        lift: 26
        contact: 0.46
        keys:
          - { at: 0, pose: stand, hips: [2, 80], lean: 10, far_foot: [6, 0], near_foot: [-8, 0], far_hand: [-10, -70] }
          - { at: 0.25, hips: [2, 93], far_hand: [30, -66] }
          - { at: 0.5, hips: [2, 80], far_hand: [64, -24] }
          - { at: 0.75, hips: [2, 93], far_hand: [30, -66] }
      walk_back:
        stride: 150
        lift: 18
        keys:
          - { at: 0, pose: stand, hips: [-5, 81], lean: 0, far_foot: [10, 0], near_foot: [-20, 0], face: focus }
          - { at: 0.25, hips: [-5, 92] }
          - { at: 0.5, hips: [-5, 81] }
          - { at: 0.75, hips: [-5, 92] }
      dash:
        keys:
          - { at: 0, hips: [6, 72], lean: 22, face: focus }
          - { at: 0.2, ease: out, hips: [6, 76], lean: 44, head: 8, far_foot: [56, 24], near_foot: [-80, 30, 20], far_hand: [70, 0], near_hand: [-90, -20, 70] }
          - { at: 0.55, lean: 34, far_foot: [50, 6], near_foot: [-54, 20] }
          - { at: 0.8, pose: stand, hips: [-8, 68], lean: -4 }
      backdash:
        keys:
          - { at: 0.22, ease: out, hips: [-10, 100], lean: 14, far_foot: [60, 34, -30], near_foot: [10, 30, -20], far_hand: [84, 0], hands: open, face: whistle }
          - { at: 0.76, pose: stand, hips: [-10, 70], lean: 14 }
      jump:
        keys:
          - { at: 0, pose: air, hips: [0, 102], lean: 0, head: -16, far_foot: [14, 14], near_foot: [-10, 2, 40], far_hand: [56, 76], squash: 1.08 }
          - { at: 0.45, pose: air, far_foot: [66, 60], near_foot: [-60, 54], far_hand: [88, 40], hands: open, face: smile }
          - { at: 1, pose: air, hips: [0, 98], head: 16, far_foot: [24, 12], near_foot: [-26, 8, 20] }
      block:
        keys:
          - &parry { at: 0, pose: stand, hips: [-16, 74], lean: 2, bend: 10, head: 20, twist: 0.7, far_hand: [92, 34, -40], near_hand: [80, -30, 4], hands: open, face: focus }
          - { at: 0.3, ease: out, hips: [-21, 71], lean: -3 }
          - { at: 1, hips: [-10, 80], head: 8 }
      block_crouch:
        keys:
          - { <<: *parry, pose: crouch, hips: [-22, 26], lean: 18 }
          - { at: 1, lean: 24 }
      block_air:
        keys:
          - { <<: *parry, pose: air, hips: [-8, 90], far_foot: [34, 56] }
          - { at: 1, lean: 6 }
      intro:
        keys:
          - { at: 0, pose: portrait, face: whistle }
          - { at: 0.2, pose: portrait, near_hand: [-70, -20], near_elbow: -1, head: -8, face: whistle }
          - { at: 0.6, ease: linear, bones: { spanner: [-720] } }
          - { at: 0.61, ease: hold, bones: { spanner: [0] }, face: smile }
          - { at: 0.8, pose: stand, hips: [0, 72] }
      win:
        ticks: 96
        loop: 0.5
        keys:
          - { at: 0.1, hips: [-4, 56], lean: 20, face: focus }
          - { at: 0.22, ease: out, pose: tuck, hips: [0, 150], far_foot: [20, 130], near_foot: [8, 124], spin: 170, face: smile }
          - { at: 0.36, ease: linear, pose: stand, spin: 360, hips: [0, 66], face: smile }
          - &cheer { at: 0.5, hips: [0, 84], lean: -4, head: -8, far_foot: [30, 0], near_foot: [-34, 0], far_hand: [70, -10, 20], near_hand: [-76, 46, 60], near_elbow: -1, show: { far_hand: thumb } }
          - { at: 0.72, ease: out, hips: [0, 116], head: -16, far_foot: [26, 44], near_foot: [-40, 50], far_hand: [84, 20, 30], near_hand: [-72, 66, 60], near_elbow: -1 }
          - { <<: *cheer, at: 0.92, ease: in, hips: [0, 78] }
      lose:
        ticks: 130
        loop: 0.4
        keys:
          - { at: 0.14, hips: [-4, 90], near_hand: [0, -94, 50], face: whistle }
          - { at: 0.3, ease: in, hips: [-20, 4], lean: -8, far_foot: [70, 0, -50], near_foot: [66, 0, -60], far_hand: [50, -60], near_hand: [-50, -70, 150], face: hurt }
          - { at: 0.4, lean: 8, bend: 14, head: 24, face: out }
          - { at: 0.7, head: 4, lean: 4 }

      spanner_poke:
        strike: spanner
        extend: false
        keys:
          - { at: startup 0.6, twist: 0.1, near_hand: [10, -50, 30], face: focus }
          - { at: active, hips: [-2, 82], lean: 6, twist: 0.35, near_hand: [76, -18, 36], far_hand: [-80, -44], bones: { spanner: [46, -9, -3, 0.88] } }
          - { at: recovery 0.2, lean: 10 }
      spanner_swing:
        strike: spanner
        keys:
          - { at: startup 0.7, ease: out, hips: [-10, 86], lean: -16, twist: -0.4, near_hand: [-10, 70, 0], bend: -8, far_foot: [36, 26], face: focus }
          - { at: active, hips: [-2, 72], lean: 30, twist: 1.2, near_hand: [94, 8, 78], far_hand: [-94, 10], far_foot: [44, 0], near_foot: [-84, 0], face: shout }
          - { at: recovery 0.3, ease: out, lean: 38, near_hand: [70, -60, 70] }
      home_run:
        strike: spanner
        keys:
          - { at: startup 0.55, ease: out, hips: [-20, 84], lean: -12, twist: -0.3, near_hand: [-50, 0, 20], near_elbow: -1, far_hand: [70, 0], far_foot: [20, 40], face: focus, bones: { spanner: [50] } }
          - { at: startup 0.9, lean: -14, near_hand: [-80, -40, 60], bones: { spanner: [70] } }
          - { at: active, hips: [18, 68], lean: -8, twist: 1.3, near_hand: [100, -6, 60], far_hand: [90, -10], far_foot: [66, 0, -20], bend: -6, near_foot: [-56, 0], face: shout, bones: { spanner: [14] } }
          - { at: recovery 0.25, ease: out, hips: [10, 86], lean: -20, head: -18, twist: 1.5, near_hand: [84, 44, 20], far_hand: [-84, -40], face: smile, bones: { spanner: [0] } }
          - { at: recovery 0.6, lean: -6 }
      shin_tap:
        strike: spanner
        extend: false
        keys:
          - { at: startup 0.6, twist: 0.2, near_hand: [30, -50, 24], face: focus }
          - { at: active, lean: 36, twist: 0.6, near_hand: [30, -70, 44], far_hand: [-92, -10], bones: { spanner: [12, -4, -1, 0.92] } }
          - { at: recovery 0.25, near_hand: [30, -68, 34] }
      skid:
        strike: far_foot
        keys:
          - { at: startup 0.5, hips: [0, 34], lean: 40, face: focus }
          - { at: active, hips: [20, 8], lean: -48, bend: 12, head: -6, far_foot: [118, 10, -30], near_foot: [50, 0], far_hand: [70, 40], near_hand: [-80, 10, 60], face: smile }
          - { at: recovery 0.25, lean: -44 }
      jack_up:
        strike: spanner
        extend: false
        keys:
          - { at: startup 0.7, ease: out, hips: [-12, 24], lean: 42, twist: 0.3, near_hand: [0, -76, 20], face: focus }
          - { at: active, hips: [6, 78], lean: 6, bend: -4, head: -18, twist: 1, near_hand: [76, 30, 70], far_hand: [-64, -68], face: shout }
          - { at: active 1, ease: out, hips: [8, 100], lean: -4, head: -28, near_hand: [56, 82, 56], far_foot: [36, 40], near_foot: [-14, 0, 40] }
          - { at: recovery 0.35, near_hand: [50, 84, 40], face: smile }
          - { at: recovery 0.8, pose: crouch }
      air_poke:
        strike: spanner
        extend: false
        keys:
          - { at: startup 0.6, near_hand: [20, -30, 50], face: focus }
          - { at: active, lean: 22, twist: 0.4, near_hand: [56, -40, 60], far_hand: [-80, 0], near_foot: [-76, 50], bones: { spanner: [36, -6, -2, 0.9] } }
          - { at: recovery 0.1, lean: 24 }
      air_boot:
        strike: far_foot
        keys:
          - { at: startup 0.7, ease: out, pose: tuck, face: focus }
          - { at: active, pose: air, hips: [14, 86], lean: -36, bend: 14, head: 6, far_foot: [108, 52, -60], near_foot: [76, 30, -50], far_hand: [60, 60], near_hand: [-80, 20, 60], face: shout }
          - { at: recovery 0.2, lean: -40 }
      air_spanner:
        strike: spanner
        keys:
          - { at: startup 0.7, ease: out, lean: -16, bend: -10, near_hand: [-20, 90, 0], far_hand: [10, 90], far_foot: [-10, 44], near_foot: [-44, 46], face: focus }
          - { at: active, lean: 30, bend: 12, head: 26, twist: 0.8, near_hand: [84, -40, 80], far_hand: [70, -50], far_foot: [50, 56], near_foot: [20, 44], face: shout }
          - { at: recovery 0.3, ease: out, lean: 40, near_hand: [40, -86, 80] }
      # She gets underneath, totters with the whole weight over her head, and heaves.
      leg_up:
        strike: far_hand
        smear: false
        keys:
          - { at: startup 0.6, twist: 0.3, far_hand: [40, -10], hands: open, face: focus }
          - { at: active, hips: [6, 78], lean: 14, twist: 0, far_hand: [84, -10, -20] }
          - { at: recovery 0.3, lean: 24, far_hand: [50, -30], hands: fist, face: whistle }
        throw:
          - { at: hold, grip: far, hips: [6, 78], lean: 14, face: focus }
          - { at: hold 0.2, grip: none, hips: [10, 36], lean: 34, twist: 0.6, near_hand: [70, -30, 50], far_hand: [76, -10] }
          - { at: hold 0.48, hips: [0, 70], lean: -4, head: 10, twist: 0, far_foot: [48, 0], near_foot: [-52, 0], near_hand: [-50, 84, 60], near_elbow: -1, far_hand: [46, 88], hands: open, face: hurt }
          - { at: hold 0.62, hips: [-10, 72], lean: -14, far_foot: [44, 30, -20] }
          - { at: hold 0.78, hips: [-4, 50], lean: 2, far_foot: [48, 0], squash: 0.94 }
          - { at: hold 1, ease: in, hips: [18, 86], lean: 34, head: -6, twist: 1, near_foot: [-66, 30, 20], near_hand: [90, 34, 60], far_hand: [84, 50], squash: 1, face: shout }
          - { at: release 0.4, ease: out, lean: 44, near_hand: [80, -40, 60], far_hand: [-80, 20], face: smile }
      paint_gun:
        keys:
          - { at: startup 0.3, far_hand: [20, -70], face: focus, show: { far_hand: gun } }
          - { at: startup 0.75, ease: out, hips: [-8, 78], lean: 0, twist: 0.2, far_hand: [90, -22, 26] }
          - { at: active, hips: [-6, 78], face: shout }
          - { at: recovery 0.15, ease: out, hips: [-18, 82], lean: -14, head: -14, far_hand: [66, 44, -16], far_foot: [40, 14, -30], face: smile }
          - { at: recovery 0.7, pose: stand, far_hand: [30, -60], show: { far_hand: gun } }
      smoke_pot:
        keys:
          - { at: startup 0.6, ease: out, hips: [-14, 44], lean: 6, far_hand: [60, 70], face: calm, show: { far_hand: pot } }
          - { at: active, ease: in, hips: [-12, 22], lean: 44, far_hand: [40, -90], near_hand: [-70, 0, 80], face: shout }
          - { at: recovery 0.15, show: { far_hand: open } }
          - { at: recovery 0.5, lean: 30, far_hand: [60, -10], face: smile }
      scavenge:
        keys:
          - &dig { at: startup 0.15, hips: [-22, 36], near_hand: [-50, -20, 60], lean: 50, bend: 14, head: 44, far_hand: [56, -80], hands: open, face: focus }
          - &toss { at: startup 0.28, lean: 42, far_hand: [-40, -50] }
          - { <<: *dig, at: startup 0.41 }
          - { <<: *toss, at: startup 0.54 }
          - { <<: *dig, at: startup 0.7, face: whistle }
          - { at: startup 0.9, ease: out, pose: crouch, hips: [-12, 40], lean: 8, bend: 0, head: -18, far_hand: [78, 58], face: smile, show: { far_hand: cog } }
          - { at: recovery 0.4, far_hand: [78, 48] }
      # She starts in the cockpit, and somersaults down to where she really is.
      eject:
        keys:
          - { at: active, pose: air, hips: [10, 200], lean: -6, head: -20, far_foot: [30, 120], near_foot: [-6, 104], far_hand: [60, 76], face: smile }
          - { at: air 0.22, ease: linear, pose: tuck, hips: [0, 130], far_foot: [26, 112], near_foot: [14, 106], spin: 130, face: smile }
          - { at: recovery 0.75, ease: linear, pose: tuck, spin: 320, face: smile }
          - { at: recovery 1, ease: out, pose: air, spin: 360 }
      # A whistle, and it drops on her.
      recall:
        keys:
          - { at: startup 0.3, ease: out, hips: [0, 94], lean: -6, head: -28, far_hand: [40, 30, -60], face: whistle, bones: { kettle: [0, 0, -420] } }
          - { at: startup 0.5, far_hand: [56, 80], hands: open, face: smile, show: { kettle: falling } }
          - { at: startup 1, ease: linear, hips: [-6, 56], lean: 10, head: -14, far_hand: [60, 50], bones: { kettle: [0, 0, -30] } }
          - { at: active, bones: { kettle: [0] }, show: { kettle: none } }
