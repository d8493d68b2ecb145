name: Müller–Nørsett θ-Σχήμα, Рунге–Кутта, 龙格库塔
source: Žáček, Łukasz, Erdős, Ştefan, Nguyễn, Çağrı, Straße, Їжак, ёж, αβγδεζηθικλμνξοπρστυφχψω ΑΒΓΔ, x² ≤ ½, רונגה 🙂
claims: { order: 2, aStable: true }
A: [[1/2]]
b: [1]
