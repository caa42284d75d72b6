// What the filters know of the features, without any of them being laid out.

export interface SearchIndex {
  /** Each text once. */
  readonly texts: readonly string[]
  readonly features: readonly IndexedPart[]
}

/** A feature, a Rule, a Background, or a scenario with its Examples. */
export interface IndexedPart {
  /** That of its element. */
  readonly id: string
  readonly type: string
  /** Indexes into the list of texts. */
  readonly texts: readonly number[]
  /** With those of all that holds it. */
  readonly tags: readonly string[]
  readonly topics: readonly string[]
  readonly outcomes: readonly string[]
  /** Whether a Sumerish step in it has no English from its definition. */
  readonly lacksOwnEnglish: boolean
  readonly children: readonly IndexedPart[]
}
