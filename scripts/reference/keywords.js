/** The trade's words for what a function does, where its own help uses others. A search finds them. */
const KEYWORDS = {
  pension: ["ANNUITY", "PRESENT_VALUE", "JOINT_ANNUITY", "CASHFLOWS", "VALUE_SUMMARY", "BLOCK", "POLICY"],
  liability: ["PRESENT_VALUE", "VALUE_SUMMARY", "POLICY_VALUES", "RESERVE", "CASHFLOWS", "MOVEMENT"],
  liabilities: ["PRESENT_VALUE", "VALUE_SUMMARY", "POLICY_VALUES", "RESERVE", "CASHFLOWS", "MOVEMENT"],
  provisions: ["PRESENT_VALUE", "RESERVE"],
  reserves: ["RESERVE", "PRESENT_VALUE", "POLICY_VALUES"],
  spouse: ["JOINT_ANNUITY", "PRESENT_VALUE", "POLICY", "JOINT_ASSURANCE"],
  widow: ["JOINT_ANNUITY", "PRESENT_VALUE", "POLICY"],
  dependant: ["JOINT_ANNUITY", "PRESENT_VALUE", "POLICY"],
  insurance: ["ASSURANCE", "ENDOWMENT", "JOINT_ASSURANCE", "PREMIUM"],
};

function keywordsOf(name) {
  return Object.keys(KEYWORDS).filter((word) => KEYWORDS[word].includes(name));
}

module.exports = { keywordsOf };
