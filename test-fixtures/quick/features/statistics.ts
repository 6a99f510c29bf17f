export const meanOf = (values) => values.reduce((sum, each) => sum + each) / values.length;

export function deviationOf(values) {
  const mean = meanOf(values);
  return Math.sqrt(meanOf(values.map((each) => (each - mean) ** 2)));
}

export function correlationOf(first, second) {
  const [a, b] = [meanOf(first), meanOf(second)];
  const covariance = meanOf(first.map((each, index) => (each - a) * (second[index] - b)));
  return covariance / deviationOf(first) / deviationOf(second);
}
