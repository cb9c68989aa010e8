entities:
  constance:
    animations:
      # She still rides a swell that nobody else can feel.
      idle:
        ticks: 130
        loop: 0
        keys:
          - { at: 0, pose: stand }
          - { at: 0.5, hips: [5, 94], lean: 13, bend: -15, head: -2, far_hand: [66, -26, -40], near_hand: [-50, -78, 30] }
      walk:
        stride: 110
        lift: 12
        keys:
          - { at: 0, pose: stand, hips: [2, 92], lean: 16, far_foot: [4, 0], near_foot: [-4, 0], far_hand: [-30, -86], near_hand: [-56, -74] }
          - { at: 0.5, hips: [2, 95], lean: 19, twist: 0.25 }
      walk_back:
        stride: 96
        lift: 10
        keys:
          - { at: 0, pose: stand, hips: [-2, 92], lean: 2, far_foot: [4, 0], near_foot: [-4, 0] }
          - { at: 0.5, hips: [-2, 95], twist: 0.25 }
      # A curtsy, and then she looks out to sea.
      win:
        ticks: 150
        loop: 0.5
        keys:
          - { at: 0.2, hips: [-8, 70], lean: 20, bend: 12, head: 36, near_foot: [-40, 0, 50], far_hand: [60, -66], near_hand: [-70, -56], face: out }
          - { at: 0.5, pose: stand, lean: 16, bend: -24, head: -16, far_hand: [26, 30, 80], near_hand: [-82, -50], near_foot: [-40, 6, 50] }
          - { at: 0.75, lean: 21, head: -10 }
      lose: { ticks: 60, keys: [{ at: 0.5, ease: in, pose: heap }, { at: 1, head: 58 }] }
      falter:
        keys:
          - { at: 0.25, ease: out, hips: [-8, 82], lean: 4, bend: 24, head: 44, far_hand: [10, -94], near_hand: [0, -96], face: out }
          - { at: 0.6, bend: 18 }
      slump:
        keys:
          - { at: startup 0.3, hips: [0, 98], lean: -6, bend: -14, head: -40, far_hand: [40, 20], near_hand: [-50, -10], face: out }
          - { at: startup 0.8, ease: in, pose: heap, bend: 10, head: 30 }
          - { at: active, ease: out, pose: heap }
          - { at: 1, pose: heap }
      # She comes up as if on strings, the shoulders first and the head last.
      rouse:
        keys:
          - { at: 0, pose: heap }
          - { at: 0.5, pose: stand, hips: [-4, 84], bend: 26, head: 70, far_hand: [50, 30, 70], near_hand: [-40, 20, 70], face: out }
          - { at: 0.75, ease: out, pose: stand, head: -24, face: shout }

      bowsprit:
        strike: head
        extend: false
        smear: false
        keys:
          - { at: startup 0.4, ease: out, hips: [-16, 76], lean: -8, bend: 14, head: 14, far_hand: [70, 10], near_hand: [76, -10] }
          - { at: startup 0.8, pose: prow, show: { wave: bow }, bones: { wave: [0, -10, 0, 0.6] } }
          - { at: active, pose: prow, hips: [-4, 76], lean: 66, show: { wave: bow }, bones: { wave: [0, 0, 0, 0.95], train: [14] } }
          - { at: recovery 0.45, hips: [-4, 86], lean: 54, bones: { wave: [0, -20, 0, 0.7] } }
          - { at: recovery 0.7, pose: stand, hips: [-6, 80], lean: -6, far_foot: [40, 0], far_hand: [70, 20], near_hand: [-80, -10] }
      capstan:
        strike: far_hand
        smear: false
        keys: &spin
          - { at: startup 0.55, ease: out, hips: [-6, 70], lean: 14, bend: 10, twist: 1, far_hand: [-50, -10], near_hand: [70, -10] }
          - { at: hit1, hips: [0, 84], lean: 0, bend: -6, head: -10, twist: -0.1, far_foot: [6, 0, 40], near_foot: [-34, 36], far_hand: [100, -10], near_hand: [-100, -4], show: { ring: spin }, bones: { train: [34] }, face: shout }
          - { at: hit2, ease: linear, turn: 360, bones: { ring: [5] } }
          - { at: hit3, ease: linear, turn: 720, bones: { ring: [-5] } }
          - { at: hit4, ease: linear, turn: 1080, bones: { ring: [5] } }
          - { at: hit5, ease: linear, turn: 1440, bones: { ring: [-5] } }
          - { at: recovery 0.15, lean: 8, show: { ring: none } }
          - { at: recovery 0.5, hips: [-6, 72], bend: 16, head: 28, near_foot: [-30, 0, 30], far_hand: [60, -66], near_hand: [-66, -60], bones: { train: [8] }, face: calm }
          - { at: 1, hips: [2, 96], bend: -13, head: -6, far_foot: [16, 0], near_foot: [-20, 0, 12], far_hand: [62, -34, -30], near_hand: [-40, -84, 20] }
      crest:
        strike: near_hand
        extend: false
        keys:
          - { at: startup 0.6, ease: out, hips: [-4, 52], lean: 46, bend: 6, head: 10, twist: -0.25, far_foot: [36, 0], near_foot: [-50, 0, 30], far_hand: [20, -70], near_hand: [-70, -50], bones: { train: [20] } }
          - { at: active, hips: [14, 104], lean: 18, bend: -24, head: -34, twist: 1, far_foot: [14, 22], near_foot: [-24, 6, 50], near_hand: [46, 70, -50], far_hand: [-70, -60], show: { wave: bow }, bones: { wave: [0, -20, 0, 0.9] }, face: shout }
          - { at: recovery 0.15, ease: out, hips: [14, 128], lean: 8, far_foot: [16, 54], near_foot: [-14, 26, 50], near_hand: [4, 92, -50], bones: { wave: [0, -30, 0, 1.3] } }
          - { at: recovery 0.3, hips: [12, 122], show: { wave: none } }
          - { at: recovery 0.62, ease: in, pose: stand, hips: [0, 68], lean: 22, bend: 8, head: 20, far_hand: [50, -60], near_hand: [-60, -60] }

      duet_carve:
        keys:
          - { at: 0, pose: stand, hips: [-6, 60], bend: 30, head: 60, far_hand: [10, -60], near_hand: [20, -60], face: out }
          - { at: startup 0.75, ease: out, pose: stand, lean: -4, twist: -0.3, far_hand: [60, 70], near_hand: [-70, 64], face: shout }
          - &near { at: hit1, strike: near_hand, hips: [12, 80], lean: 26, bend: 0, head: 12, twist: 1, near_hand: [96, -20, -50], far_hand: [-60, 50], far_foot: [34, 0], near_foot: [-44, 0, 30] }
          - { at: gap2 0.7, hips: [2, 88], lean: 4, twist: 0.8, far_hand: [-20, 86], near_hand: [40, -40] }
          - { at: hit2, strike: far_hand, hips: [12, 78], lean: 26, twist: -0.2, far_hand: [96, -24, -30], near_hand: [-84, 30] }
          - { at: gap3 0.7, hips: [2, 88], lean: 2, near_hand: [-50, 80], far_hand: [50, -30] }
          - { <<: *near, at: hit3 }
          - { at: recovery 0.15, hips: [0, 58], lean: 34, twist: 0.2, far_hand: [-50, -60], near_hand: [-60, -50] }
          - { at: recovery 0.5, ease: out, pose: prow, hips: [0, 250], lean: 80, far_foot: [-80, 230], near_foot: [-96, 240] }
          - { at: 1, ease: in, pose: stand, hips: [0, 58], lean: 30, bones: { train: [24] } }
      duet_launch:
        strike: head
        extend: false
        smear: false
        keys:
          - { at: 0, pose: stand, hips: [0, 58], lean: 30, bones: { train: [24] } }
          - { at: startup 0.45, pose: prow, hips: [-10, 120], lean: 34, far_foot: [-40, 40], near_foot: [-60, 40], show: { wave: bow }, bones: { wave: [0, -70, 0, 1.5] } }
          - { at: active, pose: prow, hips: [0, 92], lean: 64, show: { wave: bow }, bones: { wave: [0, -90, 0, 2.3], train: [14] } }
          - { at: recovery 0.35, ease: out, hips: [6, 124], lean: 30, head: -24, far_foot: [-24, 34], near_foot: [-44, 36], bones: { wave: [0, -60, 0, 2] } }
          - { at: recovery 0.55, bones: { wave: [0, -20, 0, 0.8] } }
          - { at: recovery 0.8, pose: stand, hips: [0, 78] }
