import {text} from 'node:stream/consumers'
import {Liquid} from 'liquidjs'

const liquid = new Liquid({strictFilters: true, timezoneOffset: 0})

function answer({template, data}) {
  try {
    return {out: liquid.parseAndRenderSync(template, data)}
  } catch (error) {
    return {error: error.message}
  }
}

for (const line of (await text(process.stdin)).split('\n').filter(Boolean)) {
  console.log(JSON.stringify(answer(JSON.parse(line))))
}
