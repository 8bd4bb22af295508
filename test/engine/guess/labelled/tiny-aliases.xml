<?label record="/plants/plant"?>
<plants>
 <plant><name>Ember inlet</name><height>6</height><soil>vale</soil><alias>upland</alias><alias>north</alias><alias>north</alias></plant>
 <plant>
  <name>Ledge heath</name><height>1</height><soil>vale</soil><alias>olive</alias><alias>north</alias><alias>olive</alias><alias>north</alias>
  <alias>olive</alias><alias>north</alias><alias>upland</alias><alias>north</alias><alias>olive</alias>
 </plant>
 <plant><name>Sorrel sorrel</name><height>5</height><soil>vale</soil><alias>olive</alias><alias>upland</alias><alias>north</alias><alias>olive</alias></plant>
 <plant>
  <name>Vetch nettle dune</name><height>3</height><soil>vale</soil><alias>upland</alias><alias>olive</alias><alias>olive</alias><alias>north</alias>
  <alias>olive</alias><alias>upland</alias><alias>north</alias>
 </plant>
 <plant><name>Kiln reed</name><height>9</height><soil>vale</soil><alias>north</alias><alias>upland</alias><alias>olive</alias><alias>north</alias></plant>
 <plant><name>Heath quarry maple</name><height>3</height><soil>vale</soil><alias>north</alias><alias>olive</alias><alias>north</alias></plant>
 <plant><name>Dune olive</name><height>9</height><soil>vale</soil><alias>north</alias><alias>north</alias><alias>north</alias></plant>
 <plant><name>North hazel</name><height>7</height><soil>vale</soil><alias>upland</alias><alias>olive</alias><alias>upland</alias><alias>olive</alias></plant>
</plants>
