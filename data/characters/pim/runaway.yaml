# Kettle with nobody in it: charging on after `eject`, and dropping in for `recall`.
entities:
  runaway:
    look:
      color: "#ffc01e"
      paths:
        - { path: &exhaust M-46 -123 Q-59 -140 -65 -170 L-51 -157 L-49 -179 L-38 -154 L-30 -162 Q-23 -137 -29 -119 Z, fill: "#ff6a1f", outline: 0 }
        - { path: &tubes M-1 32 L4 19 L29 28 L23 41 Z M-42 25 L-29 30 L-38 54 L-51 49 Z M66 3 L66 -11 L75 -11 L75 -14 L82 -14 L82 6 L75 6 L75 3 Z M-38 -59 L-22 -116 L39 -103 L41 -57 L36 -43 L31 -44 L36 -59 L35 -100 L-18 -111 L-33 -58 Z, fill: "#c9d4e2" }
        - { path: &seat M-29 -56 L-22 -89 Q-12 -100 -7 -86 L-11 -52 Z, fill: "#8a4c2c" }
        - { path: &frame M-57 -56 L-47 -103 L-51 -116 L-49 -124 L-26 -119 L-27 -111 L-36 -100 L-46 -53 Z M-43 2 L10 10 L5 31 L-11 40 L-29 37 L-44 24 Z M15 71 L43 64 L56 66 Q65 66 69 79 L14 92 L11 81 Z M-85 59 L-63 76 L-56 88 Q-51 94 -58 105 L-103 70 L-96 61 Z M48 9 L48 -17 L64 -17 L69 -13 L69 5 L64 9 Z M15 35 a11 11 0 1 1 0 1 Z M-56 52 a11 11 0 1 1 0 1 Z, fill: "#4d5672" }
        - { path: M-57 -56 L-47 -103 L-51 -116 L-44 -114 L-42 -102 L-52 -55 Z M11 81 L15 71 L22 70 L20 90 L14 92 Z M-103 70 L-96 61 L-85 59 L-81 62 L-93 77 Z M48 3 H69 V5 L64 9 H48 Z, fill: "#333750", outline: 0 }
        - { path: M-49.6 -91 L-38.4 -88.6 L-39.6 -83 L-50.8 -85.4 Z M50 -17 H63 V-10 H50 Z, fill: "#d9683a", outline: 0.7 }
        - { path: M47 65 L56 66 Q65 66 68 76 L50 80 Z M-68 83 L-57 89 Q-52 95 -57 102 L-73 90 Z, fill: "#ffc01e", outline: 0.8 }
        - { path: M22.4 35 a3.6 3.6 0 1 1 0 0.1 Z M-48.6 52 a3.6 3.6 0 1 1 0 0.1 Z, fill: "#d9683a", outline: 0.7 }
        - { path: &legs M-16 33 Q-25 29 -19 16 Q-14 3 -6 7 L15 16 L18 23 L12 38 L5 40 Z M-44 9 Q-41 1 -28 6 Q-15 10 -18 19 L-26 40 L-33 43 L-48 38 L-51 31 Z M15 44 L31 39 L32 27 L41 30 L44 42 L49 66 L41 72 L19 75 L12 70 Z M-58 46 L-47 58 L-35 54 L-33 64 L-44 71 L-63 86 L-72 81 L-84 62 L-83 53 Z M27 5 L28 -16 L35 -20 L54 -19 L52 11 L33 10 Z M-14 -121 L35 -111 L43 -101 L-19 -114 Z }
        - { path: M-16 33 Q-25 29 -19 16 L-12 9 L-8 26 L14 33 L12 38 L5 40 Z M-44 9 L-38 6 L-43 31 L-29 41.6 L-33 43 L-48 38 L-51 31 Z M15 44 L23 41.6 L21 74.6 L19 75 L12 70 Z M-58 46 L-53 51.4 L-80 68 L-84 62 L-83 53 Z M27 5 L27.3 0 L52.6 3 L52 11 L33 10 Z, fill: "#b98418", outline: 0 }
        - { path: M-18.6 17 L-17.2 18 L-25.6 40 L-27 39.6 Z M-49 27.6 L-24.6 35.6 L-24.9 36.4 L-49.3 28.4 Z M10.6 14.4 L11.4 14.8 L2.4 39 L1.6 38.8 Z M40 -13 h9 v1.4 h-9 Z M40 -8 h9 v1.4 h-9 Z M40 -3 h9 v1.4 h-9 Z, fill: "#15101f", outline: 0 }
        - { path: M-38.6 19 a5.6 5.6 0 1 1 0 0.1 Z M-12.6 21 a5.6 5.6 0 1 1 0 0.1 Z, fill: "#4d5672", outline: 0.6 }
        - { path: M-35.2 19 a2.2 2.2 0 1 1 0 0.1 Z M-9.2 21 a2.2 2.2 0 1 1 0 0.1 Z, fill: "#c9d4e2", outline: 0 }
        - { path: M22.8 53 a1.2 1.2 0 1 1 0 0.1 Z M30.8 51.6 a1.2 1.2 0 1 1 0 0.1 Z M38.8 50 a1.2 1.2 0 1 1 0 0.1 Z M-64.2 56 a1.2 1.2 0 1 1 0 0.1 Z M-57.2 63 a1.2 1.2 0 1 1 0 0.1 Z M-50.2 68 a1.2 1.2 0 1 1 0 0.1 Z, fill: "#4d5672", outline: 0 }
        - { path: &boiler M-47 4 L-56 -13 Q-57 -35 -49 -52 L-40 -58 L31 -43 L38 -34 Q41 -13 30 6 L15 17 Q-18 16 -47 4 Z }
        - { path: M-47 4 L-56 -13 Q-57 -35 -49 -52 L-40 -56 L-28 -54 Q-46 -29 -34 -6 Q-6 6 30 6 L15 17 Q-18 16 -47 4 Z, fill: "#b98418", outline: 0 }
        - { path: M-13 -44 a1.3 1.3 0 1 1 0 0.1 Z M-3 -42 a1.3 1.3 0 1 1 0 0.1 Z M8 -40 a1.3 1.3 0 1 1 0 0.1 Z M19 -37 a1.3 1.3 0 1 1 0 0.1 Z M29 -35 a1.3 1.3 0 1 1 0 0.1 Z M-26 -22 a1.3 1.3 0 1 1 0 0.1 Z M-28 -13 a1.3 1.3 0 1 1 0 0.1 Z, fill: "#4d5672", outline: 0 }
        - { path: M-19 -31 a5 5 0 1 0 0 -1 Z, fill: "#f8f0dc", outline: 1 }
        - { path: M-14 -31.6 L-10 -35 L-9 -30 Z, fill: "#ff6a1f", outline: 0 }
        - { path: M-22 -53.6 Q-30 -28 -30 -4.6 H-29.2 Q-29.2 -28 -21.2 -53.4 Z M-54 -13 Q-12 1 34 -2 V-1.2 Q-12 1.8 -53.6 -12.2 Z, fill: "#15101f", outline: 0 }
        - { path: M31 -41 L37 -33 Q39.4 -17 34 -4 Q36 -24 31 -41 Z, fill: "#ffe27a", outline: 0 }
        - { path: &stripes M14 62 L21 61 L16 73 L12 70 Z M27 60 L34 59 L28 74 L21 75 Z M41 58 L47 57 L42 72 L35 73 Z M-74 51 L-70 57 L-83 58 L-83 53 Z M-67 63 L-63 69 L-79 70 L-83 64 Z M-59 75 L-56 80 L-72 82 L-75 76 Z M-35 -3 L-27 -1 L-36 8 L-44 6 Z M-19 0 L-11 2 L-21 11 L-28 10 Z M-4 4 L4 5 L-5 15 L-13 13 Z M12 7 L20 9 L11 18 L3 16 Z M-6 -120 L0 -118 L-7 -112 L-13 -113 Z M7 -117 L13 -116 L6 -109 L0 -110 Z M19 -114 L25 -113 L19 -106 L13 -107 Z, fill: "#2b2838", outline: 0 }
        - { path: &joints M-8 -16 a18 18 0 1 1 0 1 Z M-43 -61 L36 -44 L35 -38 L-44 -55 Z M-49 -52 L-44 -35 L-70 -27 L-75 -45 Z M-82 -36 a10 10 0 1 1 0 1 Z M-95 -16 L-72 -5 L-75 8 L-86 12 L-98 6 L-103 -4 Z, fill: "#4d5672" }
        - { path: &fire M-3 -16 a13 13 0 1 1 0 1 Z M2 -118 Q11 -131 13 -115 Z, fill: "#ff6a1f" }
        - { path: &embers M1 -12 a8 8 0 1 1 0 1 Z M-41 -124 L-46 -152 Q-31 -138 -32 -122 Z, fill: "#ffe27a", outline: 0 }
        - { path: &grate M4 -29 L6 -29 L1 -6 L-1 -6 Z M11 -28 L13 -28 L8 -4 L6 -5 Z M18 -27 L20 -26 L15 -3 L13 -3 Z, fill: "#15101f", outline: 0 }
        - { path: &clamp M-83 9 L-73 2 L-64 12 L-66 28 L-79 42 L-83 32 L-77 21 Z M-98 3 L-99 -10 L-113 -10 L-124 2 L-125 21 L-116 18 L-111 6 Z M-49 -124 L-26 -119 L-27 -111 L-51 -116 Z, fill: "#d9683a" }
        - { path: &soles M12 87 L68 74 L69 79 L14 93 Z M-100 66 L-55 101 L-59 106 L-104 71 Z, fill: "#c9d4e2" }
        - { path: &arm M-84 -36 L-64 -27 L-63 -19 L-71 -2 L-98 -14 L-91 -31 Z M-40 -64 Q-29 -66 -25 -56 L-21 -44 Q-19 -33 -31 -29 L-47 -24 L-57 -60 Z }
        - { path: M-91 -31 L-86 -34.6 L-91 -17 L-69.4 -5.4 L-71 -2 L-98 -14 Z M-57 -60 L-50 -61.6 L-42 -33 L-23 -35 Q-26 -31 -31 -29 L-47 -24 Z, fill: "#b98418", outline: 0 }
        - { path: M-57 -60 L-52 -61.2 L-42 -25.6 L-47 -24 Z, fill: "#d9683a", outline: 0.7 }
        - { path: M-38.6 -54 L-36.8 -54.4 L-32.6 -39.4 Q-29 -41.6 -29 -45 L-26.6 -43 Q-27.4 -38 -33 -37 Q-38.6 -35 -42 -39 L-41 -42 Q-38.6 -38.4 -34.4 -39 Z M-41 -50 L-32.6 -52.4 L-32.2 -50.8 L-40.6 -48.4 Z M-82 -28 l1.4 0.6 l-4 10 l-1.4 -0.6 Z M-77 -26 l1.4 0.6 l-4 10 l-1.4 -0.6 Z M-72 -24 l1.4 0.6 l-4 10 l-1.4 -0.6 Z, fill: "#2b2838", outline: 0 }
        - { path: M-96.2 0 a2.2 2.2 0 1 1 0 0.1 Z M-83.2 5 a2.2 2.2 0 1 1 0 0.1 Z, fill: "#c9d4e2", outline: 0.5 }

forms:
  pilot:
    look:
      parts:
        kettle:
          variants:
            none: []
            falling:
              - { path: *exhaust, fill: fire, ink: 0, shade: 0 }
              - { path: *tubes, fill: steel }
              - { path: *seat, fill: leather }
              - { path: *frame, fill: iron }
              - { path: *legs, fill: paint }
              - { path: *boiler, fill: paint }
              - { path: *stripes, fill: stripe, ink: 0, shade: 0 }
              - { path: *joints, fill: iron }
              - { path: *fire, fill: fire }
              - { path: *embers, fill: glow, ink: 0, shade: 0 }
              - { path: *grate, fill: ink, ink: 0, shade: 0 }
              - { path: *clamp, fill: copper }
              - { path: *soles, fill: steel }
              - { path: *arm, fill: paint }
