Feature: The suffix is a contract
  A definition that doesn't keep the promise of its suffix fails its step.

  Scenario Outline: <promise>
    Given Definition-en-is
      """
      <definition>
      """
    And Scenario-is
      """
      <step>
      """
    When Command-"cucumber-js"-run-do
    Then Exit-code-1-is
    And Output-in Text-"<message>"-is

    Examples:
      | promise               | definition                  | step                | message           |
      | -is gives a verdict   | Then('A-is', () => {})      | Then A-is           | returned nothing  |
      | -do gives no value    | When('A-do', () => 1)       | When A-do           | use -q            |
      | -will gives a promise | Then('A-will', () => true)  | Then A-will         | no promise        |
      | -no needs a verdict   | Then('A-is', () => null.x)  | Then A-no-is        | TypeError         |
      | -no-will means never  | Then('A-is', () => true)    | Then A-no-will      | [by 5s]           |
      | -will ends            | Then('A-is', () => false)   | Then [50ms]: A-will | within 50ms       |

  Scenario: An undefined step is found without a run
    Given Definition-en-is
      """
      When('Login-do', () => {})
      """
    And Scenario-is
      """
      When Logn-do
      """
    When Command-"sumerish lint --steps features"-run-do
    Then Exit-code-1-is
    And Output-in Text-"The nearest is When('Login-do')"-is
