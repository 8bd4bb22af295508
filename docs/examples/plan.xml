<plan title="Pond" saved="2025-05-03">
  <tasks>
    <task id="T1" hours="12" state="open">
      <name>Dig</name>
      <task id="T2" hours="2" state="done"><name>Mark out</name></task>
      <task id="T3" hours="10" state="open"><name>Remove soil</name></task>
    </task>
    <task id="T4" hours="3" state="open"><name>Line</name></task>
    <task id="T5" hours="1" state="open"><name>Fill</name></task>
  </tasks>
  <tools>
    <tool><label>Spade</label><shed>A</shed><rate>0.00</rate></tool>
    <tool><label>Barrow</label><shed>B</shed><rate>4.50</rate></tool>
    <tool><label>Hose</label><shed>A</shed><rate>1.20</rate></tool>
  </tools>
</plan>
