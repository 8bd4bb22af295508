<?label record="/book/page/seed"?>
<book>
 <page><seed><ref>SO-4807</ref><crop>damson</crop></seed><seed><ref>SO-4820</ref><crop>upland</crop></seed></page>
 <page><seed><ref>SO-4833</ref><crop>damson</crop></seed><seed><ref>SO-4846</ref><crop>damson</crop></seed><seed><ref>SO-4859</ref><crop>damson</crop></seed></page>
</book>
