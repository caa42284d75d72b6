import { escapeUnit } from '../../text/escapes.js'
import { toJson } from '../../text/safe-json.js'
import { totalsOf } from '../formats/figures.js'
import type { Review } from '../model.js'
import { stepsOf } from '../walk.js'
import { SCRIPT } from './assets.generated.js'
import { controlsView } from './controls.js'
import { definitionsView } from './feature.js'
import { topFolderOf } from './folders.js'
import { headView } from './head.js'
import { indexFeatures } from './index-features.js'
import { keyView } from './key.js'
import { markup, Markup } from './markup.js'
import { overviewView } from './overview.js'
import { sideTreeView } from './side-tree.js'
import { summaryView } from './summary.js'
import { openAtFirst, treeView } from './tree.js'
import { wordsView } from './vocabulary.js'

export interface PageOptions {
  /** What the suite is called. */
  readonly title: string
  /** The reader's view has only the features and their results. */
  readonly view: 'review' | 'reader'
  /** Says where the attachments are that the page has no room for. Undefined if it has them all. */
  readonly onAttachments: string | undefined
  /**
   * Hashes a text, in base64. The page's policy lets only the script with that hash run, and
   * fetches nothing.
   */
  readonly sha256: (text: string) => string
}

/** The measures and topics that would only tell an English suite that it is English. */
const ABOUT_SUMERISH = new Set(['valid-sumerish', 'not-sumerish', 'long-chain'])

/**
 * The review as one HTML file that needs no network, given in pieces. All but its controls works
 * without the script.
 */
export function* reviewPage(
  whole: Review,
  { title, view, onAttachments, sha256 }: PageOptions,
): Iterable<string> {
  const hasSumerish = stepsOf(whole.files).some(({ step }) => step.language === 'sumerish')
  const review = hasSumerish ? whole : asEnglishSuite(whole)
  const top = topFolderOf(review.files)
  const openFiles = openAtFirst(review, top)
  const images = onAttachments === undefined ? 'data:' : "data: 'self' file:"
  const policy = `default-src 'none'; img-src ${images}; style-src 'unsafe-inline'; script-src 'sha256-${sha256(SCRIPT)}'`
  yield markup`${headView(`Feature review: ${title}`, policy)}
    <body data-language="${view === 'reader' ? 'english' : 'both'}" data-view="${view}">
    <header class="top">
      <div><h1>${title}</h1><p class="quiet">${totalsOf(review)}</p></div>
      <nav aria-label="Sections"><a href="#features">Features</a><a href="#overview">Overview</a><a href="#vocabulary">Vocabulary</a></nav>
      <label class="check" hidden><input type="checkbox" id="reader"> Reader's view</label>
    </header>
    <main>
      <section id="features" class="pane" aria-labelledby="features-title">
        <h2 id="features-title" class="unseen">Features</h2>
        ${summaryView(review, onAttachments)}
        <div class="beside">
        ${sideTreeView(top, openFiles)}
        <div id="specs">
        ${controlsView(review, hasSumerish)}
        ${hasSumerish && keyView()}`.html
  yield* treeView(top, review.run !== null, openFiles)
  // A `</script>` in a user's text must not end the element that holds the index.
  const indexJson = toJson(indexFeatures(review)).replaceAll('<', escapeUnit('<'))
  yield markup`${definitionsView(review)}
        </div>
        </div>
      </section>
      ${overviewView(review)}
      ${wordsView(review)}
      <div id="breakdown" role="tooltip" hidden></div>
    </main>
    <script type="application/json" id="index">${new Markup(indexJson)}</script>
    <script>${new Markup(SCRIPT)}</script>
    </body>
    </html>\n`.html
}

function asEnglishSuite(review: Review): Review {
  return {
    ...review,
    measures: review.measures.filter(({ id }) => !ABOUT_SUMERISH.has(id)),
    topics: review.topics.filter(({ id }) => !ABOUT_SUMERISH.has(id)),
  }
}
