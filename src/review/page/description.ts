// A description as rendered Markdown. Raw HTML stays text, and nothing is fetched.
import MarkdownIt from 'markdown-it'
import { markup, Markup, withoutControls, type Content } from './markup.js'

// Lines such as "As a …" and "I want …" each stand alone.
const markdown = new MarkdownIt({ html: false, breaks: true }).disable('image')
markdown.validateLink = (url) => /^(?:https?|mailto):/i.test(url)
// A heading of its own would break the page's outline.
markdown.renderer.rules.heading_open = () => '<p><strong>'
markdown.renderer.rules.heading_close = () => '</strong></p>'

/** A section's description, rendered from Markdown. */
export function descriptionView(text: string): Content {
  if (text.trim() === '') return undefined
  const rendered = new Markup(withoutControls(markdown.render(text)))
  return markup`<div class="description">${rendered}</div>`
}
