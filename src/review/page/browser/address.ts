// Keeps the filters and the switches in the page's address, so that a view can be shared.

export function readAddress(): URLSearchParams {
  return new URLSearchParams(location.search)
}

/** Sets some of the address's parameters. An empty value removes its parameter. */
export function writeAddress(values: Readonly<Record<string, string>>, hash = location.hash): void {
  const address = new URL(location.href)
  address.hash = hash
  for (const [name, value] of Object.entries(values)) {
    if (value === '') address.searchParams.delete(name)
    else address.searchParams.set(name, value)
  }
  try {
    history.replaceState(null, '', address)
  } catch {
    // A sandboxed frame, as in some viewers of CI artifacts, may not change its address.
  }
}
