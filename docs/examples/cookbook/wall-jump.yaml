format: 1
name: Wall Jump
moves:
  wall_jump:
    input: j.9
    condition: self.at_edge and self.y > 60
    animation: jump_forward
    frames: { startup: 5, active: 1, recovery: 4 }
    no_gravity: commit
    leap: [{ frame: 1, x: 0, y: 0 }, { frame: 5, x: 8, y: 16 }]
