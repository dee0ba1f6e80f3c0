export const receipt = `{setvar: $COUNT count=$ITEMS.NAME}<!doctype html>
<html lang="{showvar: $LANG}">
<head>
  <title>{showvar: $COUNT} items for {showvar: $NAME}</title>
  {if variable: $PLAN == "pro"}<meta name="theme-color" content="gold">{end}
  <style>td {padding: 4px} a {color: #06c}</style>
</head>
<body>
  <!--[if mso]><table width="600"><tr><td>{if not-empty: $NAME}For {showvar: $NAME}{end}<![endif]-->
  <h1 class="title {if variable: $PLAN == "pro"}gold{else}plain{end}" style="color: {showvar: $COLOR}">Thank you</h1>
  <table>
    {for: $ITEM in: $ITEMS}
    <tr><td>{showvar: $ITEM.NAME}</td><td align="right">{showprice: $ITEM.PRICE}</td></tr>
    {end}
  </table>
  <p><a href="https://shop.example/?a=1&amp;for={showvar: $NAME}&amp;{showencoded: "q&a" urlencode:}">Your orders</a></p>
  <!--[if mso]></td></tr></table><![endif]-->
</body>
</html>`

export const newsletter = `<mjml>
  <mj-head><mj-title>For {showvar: $NAME}</mj-title></mj-head>
  <mj-body>
    {if variable: $PLAN == "pro"}
    <mj-section><mj-column><mj-text>Shipping is free</mj-text></mj-column></mj-section>
    {else}
    <mj-section><mj-column><mj-text>Upgrade now</mj-text></mj-column></mj-section>
    {end}
    <mj-section>
      <mj-column>
        {for: $ITEM in: $ITEMS}
        <mj-text css-class="{showvar: $PLAN}"><b style="color: {showvar: $COLOR}">{showvar: $ITEM.NAME}</b></mj-text>
        {end}
        <mj-button href="https://shop.example/?for={showvar: $NAME}">Your orders</mj-button>
        <mj-raw><!--[if mso]><p>Outlook, {showvar: $NAME}</p><![endif]--></mj-raw>
      </mj-column>
    </mj-section>
  </mj-body>
</mjml>`

export const customer = (PLAN) => ({
  PLAN,
  NAME: 'Ann Lee',
  LANG: 'en',
  COLOR: 'teal',
  ITEMS: [
    {NAME: 'Tea', PRICE: 4},
    {NAME: 'Pot', PRICE: 20}
  ]
})
