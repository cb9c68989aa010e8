format: 1
name: Reflector
moves:
  mirror:
    input: 4S
    animation: palm
    frames: { startup: 5, active: 20, recovery: 14 }
    reflect: { during: active, box: { x: [30, 90], y: [0, 190] }, speed: 1500 }
