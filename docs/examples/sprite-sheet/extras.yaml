# A sheet in the short form. Each frame is [x, y, width, height], and then its origin.
image: extras.png
frames:
  portrait: [0, 0, 96, 96]
  face: [96, 0, 48, 48]
  ball_1: [96, 48, 44, 28, 29, 14]
  ball_2: [144, 48, 44, 28, 29, 14]
  spark_1: [144, 0, 24, 24, 12, 12]
  spark_2: [168, 0, 40, 40, 20, 20]
  ring: [208, 0, 40, 40, 20, 20]
