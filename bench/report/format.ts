function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toFixed(value >= 10 ? 1 : 2)
}

export function formatRatio(ratio: number): string {
  return `${figure(ratio)}×`
}

export function formatNs(ns: number): string {
  if (ns < 1e3) return `${figure(ns)} ns`
  return ns < 1e6 ? `${figure(ns / 1e3)} µs` : `${figure(ns / 1e6)} ms`
}

export function formatBytes(bytes: number): string {
  return `${figure(bytes)} B`
}

export function formatMB(bytes: number): string {
  return `${figure(bytes / 1e6)} MB`
}
