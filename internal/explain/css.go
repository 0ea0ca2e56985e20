package explain

// pageCSS is what a page of its own needs besides CSS.
const pageCSS = `
:root { color-scheme: light dark; }
body { margin: 0; background: light-dark(#f6f6f3, #14161a); color: light-dark(#1d2129, #e3e6ea);
  font: 16px/1.5 system-ui, sans-serif; -webkit-text-size-adjust: 100%; }
main { max-width: 66rem; margin: 0 auto; padding: clamp(.5rem, 3vw, 2rem); }
header { margin: .5rem .25rem 1.25rem; }
header h1 { margin: 0; font-size: 1.4rem; line-height: 1.3; overflow-wrap: anywhere; }
header p { margin: 0; color: light-dark(#5d6572, #9aa3b0); }
@media print { :root { color-scheme: light; } body { background: none; } }
`

// CSS styles the fragments. Its selectors are all below the class sv.
const CSS = `
.sv { --ink: light-dark(#1d2129, #e3e6ea); --faint: light-dark(#5d6572, #9aa3b0);
  --paper: light-dark(#fff, #1c1f25); --shade: light-dark(#f5f6f8, #242830); --rule: light-dark(#dcdfe4, #383e49);
  --claim: light-dark(#1650a8, #8db9ff); --claim-wash: light-dark(#f0f5fd, #1d2737); --keyword: light-dark(#7a2f9e, #d6a6f5);
  --proved: light-dark(#146c36, #74d698); --failed: light-dark(#b9231c, #ff968d); --unknown: light-dark(#855a00, #ebc25e);
  --changed: light-dark(#ffe9a3, #5c4a12);
  --set0: light-dark(#1a66c4, #6cabff); --set1: light-dark(#b8520a, #ffab66); --set2: light-dark(#0d7a68, #55d0b8);
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  color: var(--ink); font: 14px/1.5 system-ui, sans-serif; container-type: inline-size; overflow-wrap: anywhere; }
.sv * { box-sizing: border-box; }
.sv code, .sv pre, .sv .row, .sv .values, .sv .regions, .sv svg, .sv .passed { font-family: var(--mono); font-variant-ligatures: none; }
.sv code { font-size: inherit; }
.sv b { color: var(--keyword); font-weight: 600; }
.sv section { margin: 0 0 1em; padding: .7em 0; background: var(--paper); border: 1px solid var(--rule); border-radius: 10px; }
.sv .definitions { padding-inline: 1em; }
.sv h2 { display: flex; gap: 1em; align-items: baseline; justify-content: space-between; margin: 0 0 .6em; padding: 0 1em .6em;
  border-bottom: 1px solid var(--rule); font-size: 1em; font-weight: 600; }
.sv .proved { --verdict: var(--proved); }
.sv .failed { --verdict: var(--failed); }
.sv .unknown { --verdict: var(--unknown); }
.sv .badge { padding: .1em .65em; border-radius: 1em; color: var(--verdict); font-weight: 600; white-space: nowrap;
  background: color-mix(in srgb, var(--verdict) 14%, transparent); }

.sv .line { --step: 1.5em; position: relative; display: flex; flex-wrap: wrap; column-gap: 1.5em; align-items: baseline;
  padding: .12em 1em .12em calc(3.4em + var(--depth) * var(--step)); }
.sv .line[data-line]::before { content: attr(data-line); position: absolute; left: 0; width: 3em; text-align: right;
  color: var(--faint); font: .85em/1.8 var(--mono); }
.sv .text { flex: 1 1 auto; min-width: 0; }
.sv .row { padding-left: calc((var(--indent, 0) + 2) * 1ch); text-indent: -2ch; white-space: pre-wrap; }
.sv .row i { display: inline-block; max-width: 100%; text-indent: 0; font-style: normal; vertical-align: top; }
.sv .row i:first-child { max-width: calc(100% + 2ch); }
.sv .note { margin-left: auto; color: var(--faint); font-size: .88em; }
.sv .assertion { color: var(--claim); background: var(--claim-wash); }
.sv .comment { color: var(--faint); }
.sv .implication { padding-block: .35em; }
.sv summary { cursor: pointer; }
.sv .implication summary { list-style: none; }
.sv .implication summary::after { content: " ▸"; color: var(--faint); }
.sv .implication [open] summary::after { content: " ▾"; }
.sv .implication ul { margin: .3em 0 0; padding-left: 2em; color: var(--faint); list-style: "✓  "; }
.sv .remark { margin: .5em 1em 0; color: var(--faint); }
.sv .preface { margin-block: 0 .6em; }
.sv .legend div { display: grid; grid-template-columns: 7em 15em 1fr; gap: 0 1em; padding: .15em 1em; }
.sv .legend p { margin: 0; }
.sv .legend span { color: var(--faint); }
.sv .formula { color: var(--claim); }

.sv .finding { margin: .6em 1em .6em 3.4em; padding: .2em 0 .2em .9em; border-left: 3px solid var(--verdict); }
.sv .finding h3 { display: inline; margin: 0; color: var(--verdict); font-size: 1em; font-weight: 600; }
.sv .finding p, .sv .outcome p { margin: .35em 0; }
.sv pre { margin: .35em 0; padding: .4em .7em; background: var(--shade); border-radius: 6px; white-space: pre-wrap; }
.sv .steps { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(15em, 100%), 1fr)); gap: .6em; margin: .6em 0; padding: 0; list-style: none; }
.sv .steps.wide { grid-template-columns: repeat(auto-fill, minmax(min(24em, 100%), 1fr)); }
.sv .steps > li { display: grid; grid-row: span 3; grid-template: subgrid / minmax(0, 1fr); gap: .4em; padding: .55em .65em;
  background: var(--shade); border: 1px solid var(--rule); border-radius: 8px; font-size: .92em; }
@container (min-width: 561px) {
  .sv .steps > li:only-child { grid-column: span 2; }
  .sv .steps > li:only-child svg { max-width: 380px; }
}
.sv .steps > .skipped { display: flex; align-items: center; justify-content: center; background: none; border-style: dashed; color: var(--faint); }
.sv .place { color: var(--faint); font-weight: 600; }
.sv .head code { display: block; }
.sv p.passed { margin: 0; color: var(--faint); font-size: .9em; }
.sv .picture { overflow-x: auto; }
.sv .values { display: flex; flex-wrap: wrap; align-content: start; gap: .15em .7em; margin: 0; padding: 0; list-style: none; }
.sv .values li { padding: 0 .3em; border-radius: 4px; }
.sv li.changed, .sv td.changed { background: var(--changed); }
.sv .outcome { padding: .2em .8em; border-radius: 8px; background: color-mix(in srgb, var(--failed) 9%, transparent); }
.sv .false { color: var(--failed); font-weight: 600; }

.sv .regions { margin: 0 auto; border-collapse: collapse; background: var(--paper); white-space: nowrap; }
.sv .regions th, .sv .regions td { padding: .1em .5em; border: 1px solid var(--rule); text-align: center; vertical-align: top; }
.sv .regions th[scope=row] { text-align: left; font-weight: 400; }
.sv .regions small { display: block; color: var(--keyword); font-weight: 400; }
.sv svg { display: block; width: 100%; max-width: 300px; margin: 0 auto; font-size: 12px; fill: var(--ink); }
.sv .picture > * + svg { margin-top: .5em; }
.sv .venn text { text-anchor: middle; }
.sv .universe { fill: var(--paper); stroke: var(--rule); }
.sv .set0 { fill: var(--set0); stroke: var(--set0); }
.sv .set1 { fill: var(--set1); stroke: var(--set1); }
.sv .set2 { fill: var(--set2); stroke: var(--set2); }
.sv [class^=set] circle { fill-opacity: .12; stroke-width: 1.5; }
.sv [class^=set] text { stroke: none; font-size: 14px; font-weight: 600; }
.sv .unset { opacity: .35; }
.sv .unset circle { fill: none; stroke-dasharray: 4 4; }
.sv .member circle, .sv .member rect { fill: var(--paper); stroke: var(--ink); }
.sv .member.changed circle, .sv .member.changed rect { fill: var(--changed); stroke-width: 2; }
.sv .member text { font-size: 13px; }
.sv .member .below, .sv .pointer { fill: var(--keyword); font-size: 12px; font-weight: 600; }
.sv .member .below { stroke: var(--paper); stroke-width: 2.5; paint-order: stroke; }
.sv .box { fill: var(--paper); stroke: var(--faint); }
.sv .unborn { fill: none; stroke-dasharray: 4 3; }
.sv .heap .changed { fill: var(--changed); }
.sv .heap .title { font-weight: 700; }
.sv .pointer { text-anchor: end; }
.sv .arrow { fill: none; stroke: var(--keyword); stroke-width: 1.3; }
.sv .tip { fill: var(--keyword); }

@container (max-width: 560px) {
  .sv .proof, .sv .definitions, .sv .legend { font-size: 12.5px; }
  .sv .line { --step: .8em; padding-inline: calc(2.6em + var(--depth) * var(--step)) .6em; }
  .sv .line[data-line]::before { width: 2.4em; }
  .sv .row { padding-left: calc((min(var(--indent, 0), 6) + 2) * 1ch); }
  .sv .finding { margin-inline: .6em; padding-left: .6em; }
  .sv .legend div { grid-template-columns: 7em 1fr; }
  .sv .legend p { grid-column: 2; }
}
`
