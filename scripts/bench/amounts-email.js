// A statement of account in two template languages: little text, and a date, a price and a number in every row.
const rows = {
  mailcode: [
    '{for: $ROW in: $ROWS}',
    '{showdate: $ROW.DATE "d.m.Y, H:i" timezone="Europe/Berlin"}',
    '{shownumber: $ROW.WEIGHT "1.000,00"}',
    '{showprice: $ROW.PRICE}',
    '{end}'
  ],
  eta: [
    '<% for (const ROW of it.ROWS) { %>',
    '<%= this.date.format(new Date(ROW.DATE)) %>',
    '<%= this.number.format(ROW.WEIGHT) %>',
    '<%= this.price.format(ROW.PRICE) %>',
    '<% } %>'
  ]
}

export const statementOptions = {currency: 'EUR', region: 'de_DE'}

export const formatters = {
  date: new Intl.DateTimeFormat('de-DE', {dateStyle: 'medium', timeStyle: 'short', timeZone: 'Europe/Berlin'}),
  number: new Intl.NumberFormat('de-DE', {minimumFractionDigits: 2, maximumFractionDigits: 2}),
  price: new Intl.NumberFormat('de-DE', {style: 'currency', currency: 'EUR'})
}

export function statement(dialect) {
  const [loop, date, number, price, end] = rows[dialect]
  return `<table>\n${loop}<tr><td>${date}</td><td>${number} kg</td><td>${price}</td></tr>\n${end}</table>\n`
}

export const account = {
  ROWS: Array.from({length: 200}, (_, index) => ({
    DATE: new Date(Date.UTC(2026, 0, 1) + index * 151_234_567).toISOString(),
    WEIGHT: ((index * 7919) % 200_000) / 100,
    PRICE: ((index * 104_729) % 500_000) / 100
  }))
}
