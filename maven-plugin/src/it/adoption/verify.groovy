import groovy.json.JsonSlurper

def read = { new JsonSlurper().parse(new File(basedir, it)) }
def log = new File(basedir, 'build.log').text

assert log.contains('racelint found data races')
assert log.contains('No classes to check.')
assert log.contains('done++;')

def app = read('app/target/racelint.json')
assert app.findings*.field == ['app.Till.sold']
assert app.findings[0].primary.location.path == 'app/src/main/java/app/Till.java'
assert app.notices == []

def baseline = new File(basedir, 'racelint-baseline.txt').text
assert baseline.contains('app.Till.sold') && baseline.contains('lib.Chores.done')
assert ['app', 'lib'].every { read("$it/target/racelint.sarif").runs[0].results == [] }
assert !log.contains('stale;')
