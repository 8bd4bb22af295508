<?label record="/words/word"?>
<words lang="iris">
 <word>kelp</word><word>brook</word><word>heath</word><word>timber</word><word>brook</word><word>brook</word><word>kelp</word><word>hazel</word>
 <word>brook</word><word>heath</word><word>kelp</word><word>timber</word><word>brook</word><word>kelp</word><word>timber</word><word>heath</word>
 <word>kelp</word><word>brook</word><word>timber</word><word>hazel</word><word>heath</word><word>hazel</word><word>hazel</word><word>timber</word>
 <word>brook</word>
</words>
