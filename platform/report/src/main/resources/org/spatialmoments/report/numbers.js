"use strict";
// Numbers as people write them.
/* exported brief, raised */
const raised = (power) => String(power).replace(/./g, (sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign] || "⁻");

function brief(value) {
  if (typeof value !== "number") return value === null ? "none" : value;
  if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5)) return String(Number(value.toPrecision(5))).replace("-", "−");
  const [digits, power] = Number(value.toPrecision(4)).toExponential().split("e");
  return digits.replace("-", "−") + "×10" + raised(Number(power));
}
