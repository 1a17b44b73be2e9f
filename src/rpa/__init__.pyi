# Generated from the registry by make docs.
from rpa.analyses.check.run import check as _check
from rpa.analyses.elasticity.run import elasticity as _elasticity
from rpa.analyses.fit.run import fit as _fit
from rpa.analyses.harm.run import harm as _harm
from rpa.analyses.harvest.run import harvest as _harvest
from rpa.analyses.init.run import init as _init
from rpa.analyses.mapv.run import mapv as _mapv
from rpa.analyses.mvp.run import mvp as _mvp
from rpa.analyses.project.run import project as _project
from rpa.analyses.recovery.run import recovery as _recovery
from rpa.analyses.replay.run import replay as _replay
from rpa.analyses.report.run import report as _report
from rpa.analyses.status.run import status as _status
from rpa.analyses.sweep.run import sweep as _sweep
from rpa.core.errors import InputError as InputError
from rpa.result import Result as Result
from rpa.result import public as _public
from rpa.species.loading import load as load
from rpa.species.species import Species as Species

init = _public(_init)
check = _public(_check)
fit = _public(_fit)
status = _public(_status)
elasticity = _public(_elasticity)
harm = _public(_harm)
mvp = _public(_mvp)
mapv = _public(_mapv)
recovery = _public(_recovery)
harvest = _public(_harvest)
project = _public(_project)
sweep = _public(_sweep)
report = _public(_report)
replay = _public(_replay)
