export function capitalise(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase())
}
