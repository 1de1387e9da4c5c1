export const ERRATA = `## Where the theses are wrong

Estai follows the recomputed figures, and is never tuned to a printed one. The theses were read as scanned text, without their drawings.

### Bublitz

- The trapezoid rule on five intervals makes her guy tensions 2.5 to 3% too high, and moves the tops of the masts by up to 7%. For the horizontal force of example 5.2.1 she has 44,853 N, and quotes 45,506 N from Skop. The exact force is 45,101 N.
- The spring matrices of the towers' slack guys are wrong. Cable 1 of example 5.3.1 has B11 = −2,207 N/m, printed as −1.83e5.
- The EA of example 5.3.9 is 2.136e9 N, printed as 2.136e6.
- The data of example 5.3.11 are lost. Our model takes a length of 914 m, which gives its results.
- The iteration of example 5.3.15 stopped before it converged. Its load is past the critical load of the cantilever without guys, and has to be reached in steps.
- Examples 5.3.2 to 5.3.4 and 5.3.9 to 5.3.15 would buckle out of their plane. Their models hold them in it with \`plane\` = \`xz\`, and their status is \`warning\`.
- The strengths Cu in Table 1 of Appendix B are about 3.28 times too high, from a mix of feet and metres. Her table of Ke agrees with Cu = 4.83e8 Pa for steel, which \`STRAND\` uses.

### The catenary chapter

- It takes stretch to be negligible. Its tensions are up to 48% above the elastic ones, as [the table above](#cables) shows.
- Its weight of 71.81 N/m is that of six 5/8" strands together.
- Equation 2.12 is misprinted: it does not follow from 2.11.

### The others

| Thesis | Subject | Page |
| --- | --- | --- |
| David | Misprints in Tables 3.5 and 3.6, and the range of the linear method | [nets.md](nets.md#checks-and-where-the-thesis-is-wrong) |
| Puglia | Harris's spectrum | [wind.md](wind.md#where-the-theses-are-wrong) |
| Puglia | The collapse loads of the leg, whose steel curve is lost | [angle.md](angle.md#puglias-leg) |
| Puglia | The measured frequencies of the mast, whose geometry is lost | [vibration.md](vibration.md#puglias-mast) |
| Puglia, Santos | The equations of Newmark, central differences and Wilson-θ | [dynamics.md](dynamics.md#where-santos-2015-is-wrong) |
| Santos | The mount's stiffness in turning, its damping and its S2 | [mounts.md](mounts.md#santoss-mount) |
| Santos | The phases of Franco's wind | [wind.md](wind.md#where-the-theses-are-wrong) |`;
