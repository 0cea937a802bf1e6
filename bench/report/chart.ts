import type { Row } from '../harness/types.js'
import { formatRatio } from './format.js'

const WIDTH = 900
const ROW_HEIGHT = 36
const TOP = 64
/** Where a ratio of 1 lies, and the pixels per doubling. */
const ORIGIN = 470
const OCTAVE = 56

const xOf = (ratio: number): number =>
  Math.round(ORIGIN + OCTAVE * Math.min(Math.max(Math.log2(ratio), -1.5), 6.6))

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`
}

function bar({ title, peer, ratio }: Row, index: number): string {
  const y = TOP + index * ROW_HEIGHT
  const x = xOf(ratio)
  const width = Math.max(1, Math.abs(x - ORIGIN))
  return [
    text(16, y + 14, title),
    text(16, y + 28, `against ${peer}`, 'font-size="11" fill="#59636e"'),
    `<rect x="${Math.min(x, ORIGIN)}" y="${y + 7}" width="${width}" height="18" fill="${ratio < 1 ? '#bc4c00' : '#0969da'}"/>`,
    text(Math.max(x, ORIGIN) + 6, y + 21, formatRatio(ratio), 'font-weight="600"'),
  ].join('\n')
}

/** Bars on a log scale: a win runs right from 1×, and a loss left. */
export function toSvg(rows: Row[], title: string): string {
  const height = TOP + rows.length * ROW_HEIGHT + 12
  const grid = [0.5, 1, 2, 4, 8, 16, 32, 64].flatMap((ratio) => [
    `<path d="M${xOf(ratio)} ${TOP - 4}V${height - 8}" stroke="${ratio === 1 ? '#59636e' : '#e4e8ec'}"/>`,
    text(xOf(ratio), TOP - 10, `${ratio}×`, 'text-anchor="middle" font-size="11" fill="#59636e"'),
  ])
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(16, 26, title, 'font-size="15" font-weight="600"'),
    ...grid,
    ...rows.map(bar),
    '</svg>\n',
  ].join('\n')
}
