(export
 list-sorted? list-sort list-sort! list-merge list-merge!
 (rename list-sort list-stable-sort) (rename list-sort! list-stable-sort!)
 vector-sorted? vector-sort vector-sort! vector-merge vector-merge!
 (rename vector-sort vector-stable-sort) (rename vector-sort! vector-stable-sort!)
 list-delete-neighbor-dups list-delete-neighbor-dups!
 vector-delete-neighbor-dups vector-delete-neighbor-dups!
 vector-find-median vector-find-median! vector-select! vector-separate!)
