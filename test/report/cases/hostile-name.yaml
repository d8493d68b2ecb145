name: '50% of a_b & #1 \input{x} <script>'
source: >-
  </title><script>document.title = 'run'</script> <img src=x> $x^2$ ~ `code` *star* [link](x) a|b -- << "q" ^^5c \end{document}
  WWWWWWWWWWWWWWWWWWWWWWWW WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
claims: { order: 2 }
A: [[0, 0], [1, 0]]
b: [1/2, 1/2]
