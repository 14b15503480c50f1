import groovy.json.JsonSlurper

def log = new File(basedir, 'build.log').text
assert log.contains('racelint: data race on shop.Till.')

// One line for each fork of the second build; the first build's lines are gone.
assert new File(basedir, 'target/racelint-observed.jsonl').readLines().count { it.contains('"kind":"run"') } == 2

def report = new JsonSlurper().parse(new File(basedir, 'target/racelint.json'))
assert report.findings*.field == ['shop.Till.sold', 'shop.Till.returned']
assert report.findings*.confidence == ['confirmed', 'confirmed']
