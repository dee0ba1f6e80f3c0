require 'json'
require 'liquid'

Encoding.default_external = Encoding::UTF_8
$stdin.set_encoding(Encoding::UTF_8)

$stdin.each_line do |line|
  job = JSON.parse(line)
  template = Liquid::Template.parse(job['template'], error_mode: :strict)
  puts JSON.generate(out: template.render!(job['data'], strict_filters: true))
rescue StandardError => e
  puts JSON.generate(error: e.message.scrub)
end
