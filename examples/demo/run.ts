import { showArena } from './arena.js'
import { showBasic } from './basic.js'
import { checked } from './load.js'
import { showLoop } from './loop.js'
import { showShop } from './shop.js'

const loop = await showLoop()
const basic = await showBasic()
const arena = await showArena()
const { figures, findings } = await showShop()
const verdict = `All ${checked} responses had the same body as the others of their route.`
console.log(['', loop, basic, figures, arena, verdict, findings].join('\n\n'))
