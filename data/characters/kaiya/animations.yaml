animations:
  # She is never still: up on her toes, two bounces to a breath.
  idle:
    ticks: 64
    loop: 0
    keys:
      - { at: 0, pose: stand }
      - { at: 0.22, hips: [-3, 78], lean: 10, bend: 2, far_hand: [58, 7], near_hand: [27, -25, 2], near_foot: [-47, 0, 6] }
      - { at: 0.5, hips: [-4, 85], lean: 8, bend: -2, twist: 0, far_hand: [62, -4], near_hand: [28, -32, 10], near_foot: [-47, 0, 18] }
      - { at: 0.72, hips: [-8, 79], lean: 10, bend: 2, twist: -0.08, far_hand: [56, 4], near_hand: [24, -26, 2], near_foot: [-47, 0, 4] }
  dash:
    keys:
      - { at: 0, hips: [6, 74], lean: 24, face: focus }
      - { at: 0.2, ease: out, hips: [6, 68], lean: 48, head: 10, far_foot: [44, 14], near_foot: [-76, 20, 20], far_hand: [34, -16], near_hand: [-90, -12] }
      - { at: 0.55, hips: [4, 70], lean: 34, far_foot: [42, 3], near_foot: [-54, 12] }
      - { at: 0.8, pose: stand, hips: [2, 76], lean: 10 }
  rise:
    keys:
      - { at: 0, pose: lying }
      - { at: 0.28, hips: [-4, 24], lean: -108, bend: 14, head: -80, far_foot: [-22, 70], near_foot: [-34, 62], far_hand: [-50, 10], near_hand: [-46, 20], face: focus }
      - { at: 0.5, ease: in, hips: [-2, 60], lean: -66, bend: -16, head: -50, far_foot: [56, 52], near_foot: [34, 30], far_hand: [-40, -50], near_hand: [-60, -60] }
      - { at: 0.72, ease: out, pose: stand, hips: [-8, 54], lean: 24, far_hand: [76, -10], near_hand: [60, -30] }
  # She drops in from the rooftops, tests the wind and puts up her guard.
  intro:
    keys:
      - { at: 0, pose: tuck, hips: [-110, 400], far_foot: [-84, 384], near_foot: [-94, 376], spin: 250, face: focus }
      - { at: 0.11, ease: linear, hips: [-46, 240], far_foot: [-20, 224], near_foot: [-30, 216], spin: 30 }
      - { at: 0.17, ease: linear, pose: air, hips: [-16, 110], far_foot: [20, 24], near_foot: [-40, 22], far_hand: [60, 60], near_hand: [-70, 50], face: focus }
      - { at: 0.2, ease: linear, pose: kneel, hips: [-10, 26], lean: 54, head: 46, far_foot: [33, 0], near_foot: [-72, 0, 50], far_hand: [14, -98], near_hand: [-88, 34], show: { near_hand: open }, squash: 0.95 }
      - { at: 0.32, hips: [-10, 30], squash: 1 }
      - { at: 0.4, head: 4, lean: 46, face: smile }
      - { at: 0.56, pose: stand, hips: [-8, 92], lean: -3, bend: -3, head: -16, far_hand: [40, 66], near_hand: [-4, -62, 20], hands: fist, show: { far_hand: salute }, face: listening }
      - { at: 0.72, far_hand: [42, 72], head: -20 }
      - { at: 0.82, ease: out, pose: stand, hips: [0, 75], lean: 10, far_hand: [72, 4], hands: fist, face: smile }
  # The letter is out of the satchel, and delivered.
  win:
    ticks: 150
    loop: 0.45
    keys:
      - { at: 0.1, hips: [-4, 74], lean: 12, twist: 0.6, far_hand: [10, -50], near_hand: [-14, -84], face: smile }
      - { at: 0.15, ease: linear, hips: [0, 102], lean: 0, bend: 0, twist: 0.3, turn: 150, far_foot: [10, 42], near_foot: [-6, 8, 40], far_hand: [20, -20], near_hand: [30, -20] }
      - { at: 0.22, ease: out, hips: [-2, 88], turn: 360, far_foot: [17, 0], near_foot: [-32, 0, 16], far_hand: [24, 10], near_hand: [-4, -60], show: { far_hand: letter } }
      - { at: 0.32, ease: out, hips: [5, 96], lean: -7, bend: 6, head: -4, twist: -0.1, far_hand: [60, 52, -12], near_hand: [-2, -66, 30], face: wink }
      - { at: 0.45, far_hand: [58, 46, -6] }
      - { at: 0.72, hips: [6, 95], bend: 8, head: 0, far_hand: [58, 42, -20], face: smile }

  jab: { like: jab }
  straight: { like: straight }
  backfist:
    strike: far_hand
    keys:
      - { at: startup 0.3, hips: [2, 78], lean: 14, twist: 1, far_hand: [-10, -20], near_hand: [50, -10], face: focus }
      - { at: startup 0.7, ease: linear, hips: [0, 84], lean: 4, turn: 190, twist: 0.8, far_hand: [-20, 10], far_foot: [18, 8], near_foot: [-24, 0] }
      - { at: startup 1, ease: linear, turn: 320, twist: 0.5, far_hand: [20, 30] }
      - { at: active, ease: linear, hips: [16, 72], lean: 6, bend: -16, turn: 360, twist: -0.5, far_hand: [98, 22], near_hand: [-94, -30], far_foot: [46, 0], near_foot: [-58, 0, 14], head: -6, face: shout }
      - { at: recovery 0.3, ease: out, lean: 4, far_hand: [94, 28] }
      - { at: recovery 0.7, pose: stand, turn: 360, hips: [0, 80], face: focus }
  roundhouse: { like: roundhouse }
  toe_kick: { like: crouch_kick }
  shin_kick:
    strike: far_foot
    keys:
      - { at: startup 0.65, ease: out, hips: [-12, 36], lean: 14, twist: 0.3, far_foot: [14, 20], face: focus }
      - { at: active, hips: [22, 20], lean: -48, bend: 16, head: 4, twist: -0.25, far_foot: [122, 10, 10], near_foot: [-6, 0, 20], far_hand: [70, -4], near_hand: [-34, -92, 60], show: { near_hand: open }, face: shout }
      - { at: recovery 0.3, lean: -50 }
      - { at: recovery 0.7, pose: crouch, lean: 12, far_foot: [40, 8], face: focus }
  sky_palm:
    strike: near_hand
    keys:
      - { at: startup 0.7, ease: out, hips: [-12, 28], lean: 38, twist: -0.25, near_hand: [-40, -56], far_hand: [60, 4], hands: open, face: focus }
      - { at: active, hips: [20, 88], lean: 10, bend: -20, head: -28, twist: 1.35, near_hand: [50, 88, -50], far_hand: [-70, -70], near_foot: [-52, 0], squash: 1.03, show: { orb: burst }, bones: { orb: [-68, 0, 0, 0.8] }, face: shout }
      - { at: active 1, ease: out, hips: [12, 90], bones: { orb: [-72, 0, 4, 1.2] } }
      - { at: recovery 0.05, show: { orb: none } }
      - { at: recovery 0.35, lean: -3, near_hand: [26, 92, -50], squash: 1, face: focus }
  sweep: { like: sweep }
  axe_kick: { like: axe_kick }
  air_jab: { like: air_punch }
  air_kick: { like: air_kick }
  air_hammer: { like: air_smash }

  # She ducks under, stands up with the victim across her shoulders, spins once and whips them down.
  shoulder_throw:
    like: throw
    throw:
      - { at: hold, grip: both, hips: [0, 82], lean: 8, twist: 0.5, face: focus }
      - { at: hold 0.2, ease: out, hips: [8, 46], lean: 42, bend: 8, head: 10, twist: 1.2, far_foot: [42, 0], near_foot: [-62, 0] }
      - { at: hold 0.45, grip: none, hips: [0, 78], lean: 14, bend: 4, head: 20, twist: 0, far_foot: [30, 0], near_foot: [-36, 0], far_hand: [44, 56], near_hand: [-44, 56], near_elbow: -1, show: { vortex: ring }, bones: { vortex: [0, 0, -30, 0.8] } }
      - { at: hold 0.76, ease: linear, turn: 360, hips: [-4, 96], lean: -14, bend: -12, head: -30, far_foot: [34, 30], far_hand: [10, 94], near_hand: [-10, 94], near_elbow: -1, face: shout, show: { vortex: none } }
      - { at: hold 0.88, ease: linear, grip: both, hips: [4, 84], lean: 24, bend: 8, head: 10, twist: 0.7 }
      - { at: hold 1, ease: linear, grip: near, hips: [10, 54], lean: 54, bend: 14, head: 36, twist: 1.4, far_foot: [48, 0], near_foot: [-78, 0], far_hand: [-70, 60] }
      - { at: release 0.4, ease: out, lean: 50, near_hand: [50, -80], hands: open }
  # She falls back with a boot in the belly, and the victim goes over her.
  wheel_throw:
    like: throw
    throw:
      - { at: hold, grip: both, hips: [0, 82], lean: 8, twist: 0.5, face: focus }
      - { at: hold 0.28, hips: [0, 58], lean: -8, near_foot: [40, 62, -50] }
      - { at: hold 0.48, ease: linear, hips: [14, 14], lean: -58, bend: 14, head: -30, near_foot: [38, 84, -60], face: shout }
      - { at: hold 0.68, ease: linear, hips: [12, 16], lean: -88, bend: 8, head: -80, near_foot: [4, 110, -60], far_foot: [50, 0] }
      - { at: hold 1, grip: none, ease: out, hips: [4, 26], lean: -112, bend: 16, head: -84, near_foot: [-36, 116], far_foot: [34, 84], far_hand: [-90, 30], near_hand: [-92, 14], hands: open }
      - { at: release 0.25, hips: [4, 22], near_foot: [-16, 78], far_foot: [0, 70], face: focus }
      - { at: release 0.5, ease: linear, hips: [0, 56], lean: -50, bend: -10, head: -20, near_foot: [10, 14], far_foot: [46, 20], far_hand: [20, 60], near_hand: [-60, -50] }
      - { at: release 0.72, ease: out, pose: stand, hips: [-8, 58], lean: 22 }
  # She arches back with the victim at arm's length, and folds to hurl them at the floor.
  air_throw:
    like: air_throw
    throw:
      - { at: hold, grip: both, lean: 12, twist: 0.5, face: focus }
      - { at: hold 0.3, lean: 20, far_foot: [30, 66], near_foot: [10, 56] }
      - { at: hold 0.68, hips: [10, 92], lean: -22, bend: -22, head: -44, twist: 0, far_foot: [-30, 36], near_foot: [-60, 52] }
      - { at: hold 1, ease: in, hips: [-16, 104], lean: 58, bend: 16, head: 44, twist: 1.2, far_foot: [10, 30], near_foot: [-90, 70, 20], face: shout }
      - { at: release 0.5, lean: 62, hands: open }

  gale:
    keys:
      - { at: startup 0.2, twist: -0.1, near_hand: [10, -60], hands: open, show: { orb: gather }, bones: { orb: [0, 0, 0, 0.2] }, face: focus }
      - { at: startup 0.6, ease: out, hips: [-24, 68], lean: -10, bend: 4, twist: -0.5, far_hand: [96, 10, -50], near_hand: [-76, -30], bones: { orb: [240, 0, 0, 0.9] } }
      - { at: startup 0.9, ease: linear, hips: [-26, 66], lean: -14, near_hand: [-84, -20], bones: { orb: [400, 0, 0, 1.1] } }
      - { at: startup 1, ease: in, hips: [-4, 70], lean: 6, twist: 0.4, near_hand: [10, -50], bones: { orb: [360, 0, 0, 1] } }
      - { at: active, ease: linear, hips: [4, 64], lean: 28, bend: -2, twist: 1.3, near_hand: [100, 10, -70], far_hand: [-96, 4], far_foot: [42, 0], near_foot: [-78, 0], show: { orb: burst }, bones: { orb: [360, 0, -6, 0.8] }, face: shout }
      - { at: recovery 0.14, ease: out, hips: [7, 62], bones: { orb: [360, 0, -6, 1.35] }, show: { orb: none } }
      - { at: recovery 0.55, lean: 28, far_hand: [-92, -14], face: focus }
      - { at: recovery 0.82, pose: stand, hips: [0, 80] }
  updraft:
    strike: near_hand
    extend: false
    keys:
      - { at: startup 0.7, ease: out, hips: [0, 46], lean: 34, bend: 10, twist: -0.2, near_hand: [-20, -66], face: focus }
      - { at: active, hips: [14, 78], lean: 20, bend: -12, head: -16, twist: 1.25, near_hand: [66, 72], far_hand: [-70, -60], near_foot: [-56, 0], show: { vortex: spiral }, bones: { vortex: [0, 0, 20, 0.7] }, face: shout }
      - { at: air 0.1, ease: out, hips: [10, 100], lean: 2, bend: -8, head: -28, twist: 1, near_hand: [32, 96], far_hand: [-36, -86], far_foot: [26, 56], near_foot: [-4, 3, 45], squash: 1.04, bones: { vortex: [0, 0, 0, 1] } }
      - { at: air 0.22, near_hand: [22, 98], bones: { vortex: [0, 0, 10, 1.1] } }
      - { at: air 0.52, ease: linear, turn: 360, squash: 1, near_hand: [34, 88], bones: { vortex: [0, 0, 40, 1.2] }, show: { vortex: none }, face: focus }
      - { at: air 0.76, pose: air, turn: 360, far_hand: [60, 10], near_hand: [40, -30] }
      - { at: air 0.97, far_foot: [28, 8], near_foot: [-36, 6] }
      - { at: landing 0.15, pose: stand, turn: 360, hips: [-8, 50], lean: 30, far_hand: [44, -60], near_hand: [-60, -50] }
  cyclone:
    strike: near_foot
    smear: false
    keys:
      - { at: startup 0.35, ease: out, hips: [-4, 66], lean: 18, twist: -0.3, far_hand: [70, -6], near_hand: [-60, -30], face: focus }
      - { at: startup 0.62, ease: linear, hips: [2, 104], lean: -4, twist: 0.4, turn: 120, near_foot: [22, 80], far_foot: [0, 26], far_hand: [26, -10], near_hand: [30, -20] }
      - { at: hit1, ease: linear, hips: [10, 110], lean: -44, bend: 18, head: 2, twist: 1.2, turn: 360, near_foot: [112, 122, 10], far_foot: [-6, 52, 20], far_hand: [-94, 10], near_hand: [30, 30], show: { vortex: ring }, bones: { vortex: [-4, 0, 4] }, face: shout }
      - { at: hit1 1, turn: 400, bones: { vortex: [3, 0, 0, 1.06] } }
      - { at: hit2, ease: linear, turn: 720, hips: [10, 114], bones: { vortex: [-7, 0, 4] } }
      - { at: active 1, lean: -48, bones: { vortex: [2, 0, 0, 1.15] }, show: { vortex: none } }
      - { at: recovery 0.25, hips: [4, 96], lean: 0, twist: 0.4, near_foot: [10, 44], far_foot: [30, 8], face: focus }
      - { at: recovery 0.5, ease: out, pose: stand, turn: 720, hips: [-6, 62], lean: 22, far_hand: [60, -30], near_hand: [-60, -40] }
  undertow:
    strike: far_foot
    smear: false
    keys:
      - { at: startup 0.35, ease: out, hips: [0, 34], lean: 44, far_hand: [20, -50], near_hand: [-80, -20], face: focus }
      - { at: startup 0.65, hips: [8, 10], lean: -50, bend: 14, head: -4, far_foot: [84, 10], near_foot: [30, 0], far_hand: [66, 10], near_hand: [-66, -50], hands: open }
      - { at: active, ease: smooth, hips: [10, 6], lean: -66, bend: 18, head: -14, far_foot: [110, 9, -10], near_foot: [48, 0], far_hand: [80, 6], near_hand: [-86, -24], show: { wake: cone }, bones: { wake: [4, 0, -4, 0.75] }, face: shout }
      - { at: active 1, lean: -62, bones: { wake: [4, 0, -4, 0.9] } }
      - { at: recovery 0.08, show: { wake: none } }
      - { at: recovery 0.28, lean: -54, face: focus }
      - { at: recovery 0.65, pose: kneel }
  downburst:
    strike: far_foot
    smear: false
    keys:
      - { at: startup 0.25, ease: linear, pose: tuck, spin: 110, face: focus }
      - { at: startup 0.9, ease: linear, spin: 370 }
      - { at: active, pose: air, spin: 360, hips: [-4, 84], lean: -26, bend: 14, head: 26, far_foot: [58, 6, 10], near_foot: [-4, 56], far_hand: [50, -34], near_hand: [-66, 68], show: { wake: cone, near_hand: open }, bones: { wake: [55] }, face: shout }
      - { at: active 1, lean: -30, bones: { wake: [55, 0, 0, 1.25] }, show: { wake: none } }
  windbreak:
    strike: far_hand
    smear: false
    keys:
      - { at: startup 0.2, ease: out, hips: [-14, 72], lean: 6, bend: 20, head: 26, twist: 0.4, far_hand: [44, 28], near_hand: [62, 6], show: { vortex: spiral }, bones: { vortex: [0, 0, -20, 1.2] }, face: focus }
      - { at: startup 0.9, hips: [-18, 66], bones: { vortex: [0, 0, -10, 0.75] } }
      - { at: active, hips: [14, 64], lean: 24, bend: -2, head: 4, twist: 0.6, far_hand: [98, 8, -65], near_hand: [96, -14, -65], far_foot: [44, 0], near_foot: [-72, 0], hands: open, show: { vortex: none, orb: burst }, bones: { orb: [0, 8, 0, 1.3] }, face: shout }
      - { at: recovery 0.14, ease: out, bones: { orb: [0, 8, 0, 1.9] }, show: { orb: none } }
      - { at: recovery 0.5, lean: 25, face: focus }
