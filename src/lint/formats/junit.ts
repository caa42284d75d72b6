import { escapeUnit } from '../../text/escapes.js'
import { describeProblem } from '../../text/problem.js'
import { printable } from '../../text/terminal-safe.js'
import { countSeverity, type FileResult, type Finding } from '../finding.js'
import type { Format } from './format.js'

/**
 * A JUnit report: a suite for each file and a case for each finding. Only errors fail, as with the
 * exit code.
 */
export const junit: Format = function* (results) {
  const allFindings = results.flatMap(({ findings }) => findings)
  // A file without findings has one case, which passes.
  const tests = results.reduce((sum, { findings }) => sum + Math.max(1, findings.length), 0)
  const failures = countSeverity(allFindings, 'error')
  yield '<?xml version="1.0" encoding="UTF-8"?>\n'
  yield `<testsuites name="sumerish" tests="${tests}" failures="${failures}">\n`
  for (const result of results) yield testSuite(result)
  yield '</testsuites>\n'
}

/** The `<testsuite>` element for one file. */
function testSuite({ path, findings }: FileResult): string {
  const name = escapeXml(path)
  // GitLab keeps only one case of a name, so a repeated title gets a number.
  const countByTitle = new Map<string, number>()
  const cases = findings.map((finding) => {
    const title = `${finding.rule} at ${finding.line}:${finding.column}`
    const count = (countByTitle.get(title) ?? 0) + 1
    countByTitle.set(title, count)
    return testCase(name, count === 1 ? title : `${title} (${count})`, finding)
  })
  if (cases.length === 0)
    cases.push(`    <testcase name="no findings" classname="${name}" file="${name}"/>\n`)
  const counts = `tests="${cases.length}" failures="${countSeverity(findings, 'error')}" errors="0"`
  return `  <testsuite name="${name}" ${counts}>\n${cases.join('')}  </testsuite>\n`
}

/** The `<testcase>` element for a finding. `file` has been escaped already. */
function testCase(file: string, title: string, finding: Finding): string {
  const { rule, severity, line, column } = finding
  const message = escapeXml(describeProblem(finding))
  const detail = `${file}:${line}:${column} ${severity}: ${message} (${rule})`
  const body =
    severity === 'error'
      ? `<failure type="${rule}" message="${message}">${detail}</failure>`
      : `<system-out>${detail}</system-out>`
  return `    <testcase name="${title}" classname="${file}" file="${file}" line="${line}">${body}</testcase>\n`
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
}

/**
 * Makes text safe inside XML. What XML can't hold at all, such as most control characters or half a
 * surrogate pair (`\p{Cs}`), is spelled out as an escape.
 */
function escapeXml(text: string): string {
  return printable(text).replace(
    /[&<>"\p{Cs}\ufffe\uffff]/gu,
    (character) => ENTITIES[character] ?? escapeUnit(character),
  )
}
