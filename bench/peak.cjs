// Preloaded into a process, this prints its peak memory in KiB as it ends.
process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS}`))
