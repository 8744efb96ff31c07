const SHAFTS = [
  { x: 110, top: 66, bottom: 196 },
  { x: 200, top: 104, bottom: 200 },
  { x: 290, top: 137, bottom: 204 },
  { x: 380, top: 165, bottom: 208 },
  { x: 470, top: 189, bottom: 212 },
];
const GROUND = 'M0 30C40 34 70 48 110 66C220 116 400 181 580 214L640 219';

/** A qanat in cross-section: shafts sunk from a hillside to the tunnel that leads its water out. */
export function QanatSection() {
  return (
    <svg viewBox="0 0 640 280" aria-hidden style={{ display: 'block' }} fill="none">
      <path d={`${GROUND}V280H0Z`} fill="#f3e3c3" opacity={0.1} />
      <path d={GROUND} stroke="#f3e3c3" strokeWidth={1.5} opacity={0.7} />
      <path
        d="M0 160C120 172 200 228 330 246S560 262 640 264V280H0Z"
        fill="#57b4c2"
        opacity={0.2}
      />
      {SHAFTS.map(({ x, top, bottom }) => (
        <path key={x} d={`M${x} ${top}V${bottom}`} stroke="#f3e3c3" strokeWidth={3} opacity={0.8} />
      ))}
      <path d="M70 194L640 220" stroke="#80c8d2" strokeWidth={4} strokeLinecap="round" />
    </svg>
  );
}
