// The kinds of bar differ in pattern and outline too, for readers who cannot tell the colours apart.
export const STYLE = `
:root { color-scheme: light dark; --text: #1f2328; --soft: #59636e; --line: #d8dee4; --ground: #fff; --panel: #f6f8fa }
@media (prefers-color-scheme: dark) { :root { --text: #e6edf3; --soft: #9198a1; --line: #3d444d; --ground: #0d1117; --panel: #151b23 } }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; font: 14px/1.45 system-ui, sans-serif; color: var(--text); background: var(--ground) }
h1 { margin: 0; font-size: 1.5rem }
h2 { margin: 0 0 .5rem; font-size: inherit; font-weight: 400; color: var(--soft) }
code { font: 12px/1.5 ui-monospace, monospace; overflow-wrap: anywhere }
.summary { margin: .25rem 0 1rem; font-size: 1.1rem }
.note, .head, .axis, .timeline > span { color: var(--soft); font-size: 12px }
.legend span { margin-right: 1.25rem; white-space: nowrap }
.legend i, .finding i { display: inline-block; width: 1.25rem; height: .75rem; margin-right: .4rem }
.row { display: grid; grid-template-columns: minmax(8rem, 1fr) repeat(4, minmax(3rem, 8rem)); gap: .5rem; padding: .6rem 0 }
.row > :not(:first-child) { text-align: right; font-variant-numeric: tabular-nums }
.row b { overflow-wrap: anywhere }
summary { cursor: pointer; font-size: 15px }
summary b::before { content: '▸'; display: inline-block; width: 1rem; color: var(--soft) }
[open] summary b::before { content: '▾' }
details { border-top: 1px solid var(--line) }
details[open] { padding-bottom: 1rem }
.share { background: linear-gradient(to left, #d1242f30 var(--share), transparent 0) }
.timeline { display: grid; grid-template-columns: minmax(0, 5fr) auto minmax(0, 6fr); gap: .2rem .75rem; align-items: center }
.timeline code { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.lane { --step: max(8px, 18px / var(--rows)); position: relative; height: calc(var(--step) * var(--rows)); background: var(--panel) }
.lane i { position: absolute; top: calc(var(--step) * var(--row)); height: calc(var(--step) - 1px); min-width: 4px; box-shadow: 0 0 0 1px var(--panel) }
.axis { display: flex; justify-content: space-between }
.needed { background: #8c959f }
.duplicate { background: #d1242f }
.loop { background: repeating-linear-gradient(135deg, #d4a72c 0 3px, #9a6700 3px 5px) }
.cached { background: #218bff; border-radius: 1rem }
.prefetched { background: radial-gradient(circle, #fff 1px, #1a7f37 1.5px) 0 0 / 5px 5px; border-radius: 1rem }
.statements { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .15rem .75rem; align-items: baseline; margin: .25rem 0 }
.statements span { color: var(--soft); font-size: 12px; text-align: right; white-space: nowrap }
.finding { margin-top: .6rem; padding: .5rem .75rem; background: var(--panel); border-radius: 6px }
.finding p { margin: .15rem 0; overflow-wrap: anywhere }
`
